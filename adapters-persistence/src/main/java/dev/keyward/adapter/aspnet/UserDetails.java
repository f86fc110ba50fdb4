package dev.keyward.adapter.aspnet;

import dev.keyward.domain.common.Base32;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignLogin;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.secondfactor.Totp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers one user's details from their row and their rows in the other tables. */
final class UserDetails {
  private static final String WS_CLAIMS = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/";
  private static final String ROLE_CLAIM =
      "http://schemas.microsoft.com/ws/2008/06/identity/claims/role";

  /** .NET's own names of the claims that OpenID Connect has too. */
  private static final Map<String, String> IN_OPENID_CONNECT =
      Map.of(
          WS_CLAIMS + "givenname", "given_name",
          WS_CLAIMS + "surname", "family_name",
          WS_CLAIMS + "webpage", "website",
          WS_CLAIMS + "emailaddress", "email",
          WS_CLAIMS + "nameidentifier", "sub");

  private static final Set<String> NAMES =
      Set.of("name", "given_name", "family_name", WS_CLAIMS + "name");
  private static final String OWN_TOKENS = "[AspNetUserStore]";
  private static final Pattern KEY = Pattern.compile("(?:[A-Z2-7]{8}){2,13}");
  private static final Pattern CODE = Pattern.compile("[A-Za-z0-9-]{6,32}");

  private final SideTables side;
  private final boolean twoFactor;
  private final Map<String, List<String>> claims = new LinkedHashMap<>();
  private final List<String> roles = new ArrayList<>();
  private final List<ForeignLogin> logins = new ArrayList<>();
  private final List<String> leftBehind = new ArrayList<>();
  private Optional<Totp> app = Optional.empty();
  private List<String> codes = List.of();

  private UserDetails(SideTables side, boolean twoFactor) {
    this.side = side;
    this.twoFactor = twoFactor;
  }

  static ForeignDetails of(Cells user, List<Spool.Entry> entries, SideTables side) {
    UserDetails details = new UserDetails(side, user.flag("TwoFactorEnabled"));
    entries.forEach(details::add);
    user.optional("PhoneNumber").ifPresent(number -> details.leftBehind.add("phone_numbers"));
    Optional<String> displayName = details.takeDisplayName();
    return new ForeignDetails(
        user.optional("UserName"),
        displayName,
        details.claims,
        details.roles,
        details.app,
        details.codes,
        details.logins,
        details.leftBehind);
  }

  private void add(Spool.Entry entry) {
    List<String> values = entry.values();
    switch (entry.table()) {
      case CLAIMS -> addClaim(values.get(0), values.get(1));
      case USER_ROLES ->
          roles.add(
              side.roleName(values.get(0))
                  .orElseThrow(
                      () -> new BadInput(MoveInRefusal.ROLE_MISSING, side.placeOf(entry))));
      case LOGINS -> logins.add(new ForeignLogin(values.get(0), values.get(1)));
      default ->
          addToken(values.get(0).equals(OWN_TOKENS) ? values.get(1) : "", values.get(2), entry);
    }
  }

  private void addClaim(String type, String value) {
    // .NET compares claim types without regard to case.
    String known = type.toLowerCase(Locale.ROOT);
    if (known.equals(ROLE_CLAIM)) {
      roles.add(value);
    } else {
      claims
          .computeIfAbsent(
              IN_OPENID_CONNECT.getOrDefault(known, NAMES.contains(known) ? known : type),
              first -> new ArrayList<>())
          .add(value);
    }
  }

  /**
   * .NET makes a key as soon as someone opens the page for it, and keeps key and codes when
   * two-factor is turned off. They open nothing there, so they must open nothing here.
   */
  private void addToken(String name, String value, Spool.Entry entry) {
    boolean isKey = name.equals("AuthenticatorKey");
    if (!isKey && !name.equals("RecoveryCodes")) {
      leftBehind.add("other_tokens");
    } else if (!twoFactor) {
      leftBehind.add("tokens_of_two_factor_turned_off");
    } else if (!value.isEmpty()) {
      List<String> parts = isKey ? List.of(value) : List.of(value.split(";"));
      if (!parts.stream().allMatch((isKey ? KEY : CODE).asMatchPredicate())) {
        throw new BadInput(MoveInRefusal.TOKEN_UNREADABLE, side.placeOf(entry));
      }
      if (isKey) {
        app = Optional.of(new Totp(Base32.decode(value)));
      } else {
        codes = parts;
      }
    }
  }

  private Optional<String> takeDisplayName() {
    Optional<String> parts =
        Stream.of("given_name", "family_name")
            .flatMap(name -> first(name).stream())
            .reduce((given, family) -> given + " " + family);
    // .NET's name claim often holds the user name, so it comes last.
    return take("name").or(() -> parts).or(() -> take(WS_CLAIMS + "name"));
  }

  private Optional<String> take(String claim) {
    Optional<String> value = first(claim);
    value.ifPresent(taken -> claims.remove(claim));
    return value;
  }

  private Optional<String> first(String claim) {
    return claims.getOrDefault(claim, List.of()).stream()
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
