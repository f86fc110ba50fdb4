package dev.keyward.domain.passkey;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Outcome;
import java.time.Instant;
import java.util.Optional;

/** A credential that belongs to an account. It has no name until its owner gives it one. */
public record Passkey(
    Credential credential,
    PasskeyKind kind,
    AccountId owner,
    Optional<PasskeyName> name,
    Instant addedAt,
    Optional<Instant> lastUsedAt) {
  public static final int MAX_PER_ACCOUNT = 100;

  public static Passkey register(
      Credential credential, PasskeyKind kind, AccountId owner, Instant now) {
    return new Passkey(credential, kind, owner, Optional.empty(), now, Optional.empty());
  }

  public CredentialId id() {
    return credential.id();
  }

  /** Its name, or "". */
  public String label() {
    return name.map(PasskeyName::text).orElse("");
  }

  public boolean belongsTo(AccountId account) {
    return owner.equals(account);
  }

  public boolean signsInAlone() {
    return kind == PasskeyKind.PASSKEY;
  }

  public boolean serves(ChallengePurpose purpose) {
    return signsInAlone() || purpose == ChallengePurpose.SECOND_FACTOR;
  }

  public boolean isBackedUp() {
    return credential.state().backup() == AuthenticatorState.Backup.BACKED_UP;
  }

  public Passkey rename(PasskeyName newName) {
    return new Passkey(credential, kind, owner, Optional.of(newName), addedAt, lastUsedAt);
  }

  /** A counter that is in use and fails to advance suggests a copy (WebAuthn L3, 6.1.1). */
  public boolean counterWentBack(AuthenticatorState asserted) {
    long stored = credential.state().counter();
    return stored != 0 && asserted.counter() <= stored;
  }

  /** A key that syncs is meant to have copies, and each counts by itself. */
  public Outcome<Passkey> recordUse(AuthenticatorState asserted, Instant now) {
    long stored = credential.state().counter();
    if (counterWentBack(asserted) && credential.state().isDeviceBound()) {
      return Outcome.refused(
          PasskeyRefusal.COUNTER_WENT_BACK,
          "account " + owner + ": stored counter " + stored + ", received " + asserted.counter());
    }
    return Outcome.accepted(
        new Passkey(credential.withState(asserted), kind, owner, name, addedAt, Optional.of(now)));
  }
}
