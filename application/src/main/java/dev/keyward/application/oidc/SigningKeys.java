package dev.keyward.application.oidc;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.IdTokenHint;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.oidc.SigningKey;
import java.util.List;
import java.util.Map;

/** Keeps the signing keys, and signs and reads ID tokens with them. */
public final class SigningKeys {

  private final SigningKeyStore keys;
  private final IdTokenSigner signer;
  private final Vault vault;
  private final AuditLog audit;
  private final Transactions transactions;
  private final Time time;

  public SigningKeys(
      SigningKeyStore keys,
      IdTokenSigner signer,
      Vault vault,
      AuditLog audit,
      Transactions transactions,
      Time time) {
    this.keys = keys;
    this.signer = signer;
    this.vault = vault;
    this.audit = audit;
    this.transactions = transactions;
    this.time = time;
  }

  /**
   * The signing one first. The very first key is made on demand; of two nodes that try, one wins.
   */
  public List<SigningKey> published() {
    List<SigningKey> all = keys.all();
    if (all.isEmpty()) {
      keys.add(generate(1));
      all = keys.all();
    }
    return SigningKey.published(all, time.now());
  }

  /** The new key signs from now on. Earlier ones stay published, so that their tokens stay good. */
  public SigningKey rotate(Actor actor) {
    return rotate(actor, /* keepEarlier= */ true);
  }

  /** For keys that may have leaked: no earlier one stays published. */
  public SigningKey replaceAll(Actor actor) {
    return rotate(actor, /* keepEarlier= */ false);
  }

  private SigningKey rotate(Actor actor, boolean keepEarlier) {
    List<SigningKey> kept = published();
    // Under the wrong secret, the new key would be one that no server can open.
    privateKeyOf(kept.get(0));
    SigningKey next = generate(kept.get(0).generation() + 1);
    int oldestKept = (keepEarlier ? kept.get(kept.size() - 1) : next).generation();
    transactions.perform(
        () -> {
          keys.add(next);
          keys.all().stream()
              .map(SigningKey::generation)
              .filter(generation -> generation < oldestKept)
              .forEach(keys::remove);
          audit.write(EventKind.SIGNING_KEY_ROTATED, "", actor);
        });
    return published().get(0);
  }

  public Outcome<IdTokenHint> readHint(String idToken) {
    return Outcome.of(
        steps -> steps.take(signer.read(idToken, published()), OidcRefusal.HINT_INVALID));
  }

  String sign(IdToken token) {
    SigningKey key = published().get(0);
    return signer.sign(token, key.id(), privateKeyOf(key));
  }

  Outcome<String> sign(String type, Map<String, Object> claims) {
    SigningKey key = published().get(0);
    return Outcome.of(
        steps ->
            steps.take(
                signer.signOther(type, claims, key.id(), privateKeyOf(key)),
                OidcRefusal.SIGNER_CANNOT));
  }

  private Bytes privateKeyOf(SigningKey key) {
    return vault
        .openStored(key.sealedPrivateKey(), SealedAs.SIGNING_KEY)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The signing key was sealed under another server secret"));
  }

  private SigningKey generate(int generation) {
    IdTokenSigner.NewKey key = signer.generateKey();
    return new SigningKey(
        generation,
        key.publicKey(),
        vault.seal(key.privateKey(), SealedAs.SIGNING_KEY),
        time.now());
  }
}
