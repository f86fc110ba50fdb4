package dev.keyward.domain.lineage;

import dev.keyward.domain.account.AccountId;
import java.time.Instant;
import java.util.Optional;

/**
 * Where one credential, session, grant, link or ticket came from.
 *
 * @param account whose credentials it came from: for a link that an admin hands out, the admin
 * @param expiresAt when the subject has certainly lapsed; absent for a credential
 * @param ended whether the subject is gone, where that must be remembered
 */
public record Lineage(
    AccountId account,
    Ref subject,
    Origin origin,
    Instant madeAt,
    Optional<Instant> expiresAt,
    boolean ended) {

  public static Lineage ofCredential(AccountId account, Ref subject, Origin origin, Instant now) {
    return new Lineage(account, subject, origin, now, Optional.empty(), /* ended= */ false);
  }

  public static Lineage lapsing(
      AccountId account, Ref subject, Origin origin, Instant now, Instant expiresAt) {
    return new Lineage(account, subject, origin, now, Optional.of(expiresAt), /* ended= */ false);
  }

  public Lineage end() {
    return new Lineage(account, subject, origin, madeAt, expiresAt, /* ended= */ true);
  }

  public Lineage from(Origin changed) {
    return new Lineage(account, subject, changed, madeAt, expiresAt, ended);
  }
}
