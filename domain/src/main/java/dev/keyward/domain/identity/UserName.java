package dev.keyward.domain.identity;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What apps key an account on. It is safe in a path, a header and a shell, and its case tells no
 * two apart.
 */
public record UserName(String text) {
  private static final int MAX_LENGTH = 64;
  private static final int MAX_STEM = 24;
  private static final Pattern SAFE = Pattern.compile("[A-Za-z0-9]+([._-][A-Za-z0-9]+)*");

  /** Apps have accounts of their own under these, which no stranger's address may lead into. */
  private static final Set<String> RESERVED =
      Set.of(
          "admin",
          "administrator",
          "root",
          "superuser",
          "superadmin",
          "sysadmin",
          "system",
          "ncadmin",
          "nextcloud",
          "gitea",
          "git",
          "grafana",
          "guest",
          "anonymous",
          "nobody",
          "api",
          "user");

  /** An app may key older accounts on their id, so no name may look like one. */
  public static Outcome<UserName> parse(String typed) {
    String text = typed.strip();
    return text.length() <= MAX_LENGTH
            && SAFE.matcher(text).matches()
            && AccountId.parse(text).isEmpty()
        ? Outcome.accepted(new UserName(text))
        : Outcome.refused(IdentityRefusal.USERNAME_INVALID);
  }

  /** For an account that has none yet, the nicest first. The last one holds the whole id. */
  public static Stream<UserName> proposedFor(Account account) {
    String stem = stemOf(DisplayName.defaultFor(account.email()).text());
    String id = account.id().toString().replace("-", "");
    Stream<String> suffixes =
        Stream.of(
                Stream.of(""),
                IntStream.rangeClosed(2, 9).mapToObj(Integer::toString),
                Stream.of("-" + id.substring(0, 6), "-" + id))
            .flatMap(Function.identity());
    return suffixes
        .map(suffix -> stem + suffix)
        .filter(name -> !RESERVED.contains(name))
        .map(UserName::new);
  }

  /** Whether only an operator may give it, since apps have accounts of their own under it. */
  public boolean isReserved() {
    return RESERVED.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The same for every spelling. It is all that is kept of a name that is no longer in use. */
  public Bytes key() {
    return Bytes.utf8(text.toLowerCase(Locale.ROOT)).sha256();
  }

  private static String stemOf(String words) {
    String ascii =
        Normalizer.normalize(words, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}|'", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9._-]", "-")
            .replaceAll("([._-])[._-]+", "$1");
    String stem =
        ascii.substring(0, Math.min(ascii.length(), MAX_STEM)).replaceAll("^[._-]|[._-]$", "");
    return stem.isEmpty() ? "user" : stem;
  }
}
