package dev.keyward.application.movein;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.common.Time;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.RelyingParty;

/** Turns another system's records into ours, if our hasher and verifier can work with them. */
public final class Adoptions {
  private final PasswordHasher hasher;
  private final PasskeyVerifier verifier;
  private final Time time;
  private final Bytes rpIdHash;

  public Adoptions(PasswordHasher hasher, PasskeyVerifier verifier, Time time, RelyingParty site) {
    this.rpIdHash = Bytes.utf8(site.id()).sha256();
    this.hasher = hasher;
    this.verifier = verifier;
    this.time = time;
  }

  Outcome<Account> account(ForeignUser user) {
    return Outcome.of(
        steps ->
            user.toAccount(
                user.passwordHash()
                    .map(hash -> steps.take(hasher.adopt(hash), MoveInRefusal.HASH_UNREADABLE)),
                time.now()));
  }

  Outcome<Passkey> passkey(ForeignPasskey passkey) {
    return verifier
        .adopt(passkey.id(), passkey.publicKey(), passkey.attestationObject())
        .either(
            aaguid -> Outcome.accepted(passkey.toPasskey(aaguid)),
            refusal -> Outcome.refused(MoveInRefusal.KEY_UNUSABLE, refusal.detail()));
  }

  boolean isForAnotherSite(ForeignPasskey passkey) {
    return verifier
        .rpIdHashIn(passkey.attestationObject())
        .or(() -> passkey.hints().rpId().map(id -> Bytes.utf8(id).sha256()))
        .filter(hash -> !hash.equals(rpIdHash))
        .isPresent();
  }
}
