package dev.keyward.domain.identity;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A claim of the operator's own.
 *
 * @param values one, unless it is a list
 */
public record CustomClaim(ClaimHolder holder, String name, Type type, List<String> values) {
  public static final int MAX_PER_HOLDER = 20;
  private static final int MAX_LENGTH = 500;
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_.:/-]{0,99}");

  /**
   * Those of JWT, OpenID Connect, RFC 9068, introspection and logout tokens, whether Keyward sends
   * them or not.
   */
  private static final Set<String> STANDARD =
      Set.of(
          ("iss sub aud exp nbf iat jti typ cnf act may_act events sid auth_time nonce acr amr azp at_hash c_hash s_hash sub_jwk"
                  + " name given_name family_name middle_name nickname preferred_username profile picture website email email_verified"
                  + " gender birthdate zoneinfo locale phone_number phone_number_verified address updated_at groups"
                  + " client_id scope scp active username token_type")
              .split(" "));

  /** Standard ones that only describe a person, and that Keyward has no value of its own for. */
  private static final Set<String> DESCRIPTIVE =
      Set.of(
          "given_name family_name middle_name nickname profile picture website gender birthdate zoneinfo locale"
              .split(" "));

  /** The JSON type. The names are stored. */
  public enum Type {
    TEXT,
    NUMBER,
    BOOLEAN,
    LIST
  }

  public CustomClaim {
    values = List.copyOf(values);
  }

  public static Outcome<CustomClaim> parse(
      ClaimHolder holder, String name, Type type, List<String> values) {
    return Outcome.of(
        steps -> {
          steps.require(NAME.matcher(name).matches(), IdentityRefusal.CLAIM_NAME_INVALID);
          // Some apps compare claim names without regard to case.
          steps.require(
              !STANDARD.contains(name.toLowerCase(Locale.ROOT)), IdentityRefusal.CLAIM_IS_STANDARD);
          steps.require(
              (type == Type.LIST ? !values.isEmpty() : values.size() == 1)
                  && String.join(" ", values).length() <= MAX_LENGTH
                  && values.stream().allMatch(value -> fits(type, value)),
              IdentityRefusal.CLAIM_VALUE_INVALID);
          return new CustomClaim(holder, name, type, values);
        });
  }

  /** As another system knew it: a text, or a list. A text may have a descriptive standard name. */
  public static Outcome<CustomClaim> imported(
      ClaimHolder holder, String name, List<String> values) {
    Type type = values.size() == 1 ? Type.TEXT : Type.LIST;
    return type == Type.TEXT && DESCRIPTIVE.contains(name) && fits(type, values.get(0))
        ? Outcome.accepted(new CustomClaim(holder, name, type, values))
        : parse(holder, name, type, values);
  }

  /**
   * An account's claims as JSON values. Its own win; of its groups', lists are joined, and else the
   * first wins.
   */
  public static Map<String, Object> mergedFor(Account account, List<CustomClaim> claims) {
    List<ClaimHolder> order = ClaimHolder.allFor(account);
    Map<String, CustomClaim> merged = new TreeMap<>();
    order.stream()
        .flatMap(holder -> claims.stream().filter(claim -> claim.holder.equals(holder)))
        .forEach(
            claim ->
                merged.merge(
                    claim.name,
                    claim,
                    (first, later) ->
                        first.holder.equals(order.get(0)) ? first : first.joinedWith(later)));
    Map<String, Object> values = new TreeMap<>();
    merged.forEach((name, claim) -> values.put(name, claim.value()));
    return values;
  }

  public Object value() {
    return switch (type) {
      case TEXT -> values.get(0);
      case NUMBER -> Long.valueOf(values.get(0));
      case BOOLEAN -> Boolean.valueOf(values.get(0));
      case LIST -> values;
    };
  }

  private CustomClaim joinedWith(CustomClaim other) {
    return type == Type.LIST && other.type == Type.LIST
        ? new CustomClaim(
            holder,
            name,
            type,
            Stream.concat(values.stream(), other.values.stream()).distinct().toList())
        : this;
  }

  private static boolean fits(Type type, String value) {
    return switch (type) {
      case NUMBER -> value.matches("-?[0-9]{1,15}");
      case BOOLEAN -> value.matches("true|false");
      case TEXT, LIST -> !value.isEmpty() && value.equals(PlainText.clip(value, MAX_LENGTH));
    };
  }
}
