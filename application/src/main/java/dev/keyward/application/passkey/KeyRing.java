package dev.keyward.application.passkey;

import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Decoys;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.session.Session;
import java.util.List;
import java.util.Optional;

/**
 * Where keys join an account and leave it. Call it in a transaction that has locked the account.
 */
public final class KeyRing {
  private final PasskeyStore passkeys;
  private final DeletedKeys deleted;
  private final Decoys decoys;
  private final Lineages lineages;
  private final Revocation revocation;
  private final Time time;

  public KeyRing(
      PasskeyStore passkeys,
      DeletedKeys deleted,
      Decoys decoys,
      Lineages lineages,
      Revocation revocation,
      Time time) {
    this.passkeys = passkeys;
    this.deleted = deleted;
    this.decoys = decoys;
    this.lineages = lineages;
    this.revocation = revocation;
    this.time = time;
  }

  public List<Passkey> of(Account owner) {
    return passkeys.ownedBy(owner.id());
  }

  /** A decoy's id counts as taken, since else registering an id would show whether it is real. */
  public Outcome<Passkey> add(
      Credential credential, PasskeyKind kind, Account owner, Origin origin) {
    Passkey key = Passkey.register(credential, kind, owner.id(), time.now());
    boolean trusted = key.signsInAlone() && wouldTrust(owner, origin);
    if (deleted.include(key.id()) || decoys.include(key.id()) || !passkeys.add(key)) {
      return Outcome.refused(PasskeyRefusal.ALREADY_REGISTERED);
    }
    lineages.noteCredential(owner.id(), Ref.key(key.id()), origin.trustedIf(trusted));
    return Outcome.accepted(key);
  }

  /** Whether a passkey that is added now, on the strength of this origin, is trusted. */
  public boolean wouldTrust(Account owner, Origin origin) {
    return origin.trusted() || neverHadAPasskey(owner);
  }

  public void remove(Account owner, Passkey key, Optional<Session> remover) {
    lineages.noteRemoved(key);
    deleted.add(key.id(), owner);
    passkeys.remove(key.id());
    revocation.credentialRemoved(owner.id(), Ref.key(key.id()), remover);
  }

  /** For a key that is taken never to have been the owner's, and has opened nothing. */
  public void discard(Account owner, Passkey key) {
    remove(owner, key, Optional.empty());
    lineages.forget(owner.id(), Ref.key(key.id()));
  }

  /**
   * For a key that a device has made for this account, but that was refused. False if it is stored
   * after all, or is a decoy, which must look as if it were.
   */
  public boolean turnAway(CredentialId id, Account owner) {
    boolean absent = passkeys.find(id).isEmpty() && !decoys.include(id);
    if (absent) {
      deleted.add(id, owner);
    }
    return absent;
  }

  /**
   * The first passkey has nothing stronger to be vouched for by. Deleting it makes no later one the
   * first.
   */
  private boolean neverHadAPasskey(Account owner) {
    return of(owner).stream().noneMatch(Passkey::signsInAlone)
        && !lineages.hasHadTrustedKey(owner.id());
  }
}
