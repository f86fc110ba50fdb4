package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Ceremonies.accepted;
import static dev.keyward.adapter.verifier.Ceremonies.assertRefused;
import static dev.keyward.domain.attestation.AttestationRefusal.INVALID;
import static dev.keyward.domain.attestation.AttestationRefusal.MISSING;
import static dev.keyward.domain.attestation.AttestationRefusal.MODEL_NOT_ALLOWED;
import static dev.keyward.domain.attestation.AttestationRefusal.SELF_SIGNED;
import static dev.keyward.domain.attestation.AttestationRefusal.SYNCED;
import static dev.keyward.domain.attestation.AttestationRefusal.UNTRUSTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AttestationPolicyTest {
  private static final UUID MODEL = new UUID(1, 1);

  private final Issuer root = Issuer.root("Maker");
  private final Issuer batch = root.issue("Batch");
  private final Ceremonies site = under(root.trusted());

  private static Ceremonies under(AttestationPolicy policy) {
    return new Ceremonies(new Webauthn4jVerifier(policy));
  }

  @Test
  void onlyAPolicyAsksForAttestation() {
    assertThat(new Webauthn4jVerifier().wantsAttestation()).isFalse();
    assertThat(new Webauthn4jVerifier(root.trusted()).wantsAttestation()).isTrue();
  }

  @Test
  void anyLinkOfTheChainMayBeTheTrustedOne() {
    Issuer middle = root.intermediate();
    Issuer leaf = middle.issue("Leaf");
    for (Issuer trusted : List.of(root, middle, leaf)) {
      assertThat(
              accepted(under(trusted.trusted()).register(a -> leaf.packed(a.aaguid(MODEL))))
                  .aaguid())
          .isEqualTo(MODEL);
    }
  }

  @Test
  void noAttestation() {
    assertRefused(site.register(a -> {}), MISSING, "none");
  }

  @Test
  void aStatementThatProvesNothing() {
    assertRefused(
        site.register(a -> a.statement("packed", batch.packedOver(Bytes.utf8("other")))),
        INVALID,
        "Signature");
    assertRefused(site.register(a -> a.statement("novel", Map.of())), INVALID, "");
  }

  @Test
  void anAuthenticatorThatVouchesForItself() {
    assertRefused(site.register(Issuer.selfSigned()::packed), SELF_SIGNED, "model");
    assertRefused(
        site.register(
            a ->
                a.signedStatement(
                    "packed",
                    (data, hash) -> Cbor.map("alg", -7, "sig", site.key.sign(data.append(hash))))),
        SELF_SIGNED,
        "passkey itself");
  }

  @Test
  void anotherRootOfTheSameName() {
    assertRefused(
        site.register(Issuer.root("Maker").issue("Batch")::packed), UNTRUSTED, "signature");
  }

  @Test
  void aCertificateIssuedByAnAuthenticator() {
    assertRefused(site.register(batch.issue("Forged")::packed), UNTRUSTED, "not a CA");
  }

  @Test
  void validityIsJudgedAtTheTimeOfTheCeremony() {
    Issuer late = root.issueFrom2000();
    assertRefused(site.register(late::packed), UNTRUSTED, "validity");
    assertRefused(under(late.trusted()).register(late::packed), UNTRUSTED, "NotBefore");
  }

  @Test
  void onlyTheListedModels() {
    var strict = under(root.trusted().onlyModels(Set.of(MODEL)));
    accepted(strict.register(a -> batch.packed(a.aaguid(MODEL))));
    assertRefused(
        strict.register(a -> batch.packed(a.aaguid(new UUID(2, 2)))), MODEL_NOT_ALLOWED, "0002");
  }

  @Test
  void aU2fKeyCannotClaimAModel() {
    var strict = under(root.trusted().onlyModels(Set.of(MODEL)));
    assertRefused(strict.register(a -> batch.u2f(a.aaguid(MODEL))), MODEL_NOT_ALLOWED, "model");
    assertThat(accepted(site.register(a -> batch.u2f(a.aaguid(MODEL)))).aaguid())
        .isEqualTo(new UUID(0, 0));
  }

  @Test
  void aStatementCannotVouchForASecondAuthData() {
    Bytes twice =
        Ceremonies.hex("a2")
            .append(Cbor.encode("authData"))
            .append(Cbor.encode(Bytes.utf8("one")))
            .append(Cbor.encode("authData"))
            .append(Cbor.encode("dHdv"));
    assertRefused(
        site.register(a -> a.response(json -> json.put("attestationObject", twice.toBase64Url()))),
        PasskeyRefusal.MALFORMED,
        "one authData");
  }

  @Test
  void deviceBoundOnlyHoldsForBothCeremonies() {
    var strict = under(root.trusted().onlyDeviceBound());
    accepted(strict.register(a -> batch.packed(a.without(Flag.BE, Flag.BS))));
    accepted(strict.signIn(a -> a.without(Flag.BE, Flag.BS)));
    assertRefused(strict.register(a -> batch.packed(a.without(Flag.BS))), SYNCED, "BE");
    assertRefused(strict.signIn(a -> a.without(Flag.BS)), SYNCED, "BE");
    accepted(site.signIn(a -> {}));
  }
}
