package dev.keyward.domain.outside;

import dev.keyward.domain.common.Bytes;
import java.util.Optional;
import java.util.regex.Pattern;

/** Who someone is at a provider. Both parts are compared exactly (OpenID Connect Core, 5.7). */
public record OutsideIdentity(String issuer, String subject) {
  private static final Pattern SUBJECT = Pattern.compile("[ -~]{1,255}");

  /** Empty for a subject that the standard does not allow. */
  public static Optional<OutsideIdentity> of(String issuer, String subject) {
    return SUBJECT.matcher(subject).matches()
        ? Optional.of(new OutsideIdentity(issuer, subject))
        : Optional.empty();
  }

  /** An issuer holds no space, so no two identities share this. */
  public Bytes key() {
    return Bytes.utf8(issuer + " " + subject).sha256();
  }
}
