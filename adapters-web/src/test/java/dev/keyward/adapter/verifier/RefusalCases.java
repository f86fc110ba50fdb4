package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Cases.all;
import static dev.keyward.adapter.verifier.Cases.each;
import static dev.keyward.adapter.verifier.Cases.one;
import static dev.keyward.adapter.verifier.Ceremonies.OPTIONS;
import static dev.keyward.adapter.verifier.Ceremonies.ORIGIN;
import static dev.keyward.adapter.verifier.Ceremonies.assertRefused;
import static dev.keyward.adapter.verifier.Ceremonies.hex;
import static dev.keyward.adapter.verifier.Ceremonies.member;
import static dev.keyward.domain.passkey.PasskeyRefusal.CROSS_ORIGIN;
import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static dev.keyward.domain.passkey.PasskeyRefusal.USER_NOT_PRESENT;
import static dev.keyward.domain.passkey.PasskeyRefusal.USER_NOT_VERIFIED;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_CHALLENGE;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_ORIGIN;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_RP_ID;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_SIGNATURE;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_TYPE;

import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Decoys;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.UserCheck;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Answers that fail exactly one check of WebAuthn L3, 7.1 or 7.2. */
final class RefusalCases {
  private static final List<String> OTHER_ORIGINS =
      List.of(
          "https://example.org",
          "https://sub.login.example.org",
          "http://login.example.org",
          ORIGIN + ":8443",
          ORIGIN + ".example.net",
          ORIGIN + "/path",
          "https://user@login.example.org",
          "null");

  private final Ceremonies ceremonies;

  RefusalCases(PasskeyVerifier verifier) {
    this.ceremonies = new Ceremonies(verifier);
  }

  Stream<DynamicTest> cases() {
    return all(
        one("another type", this::anotherType),
        one(
            "another challenge",
            () -> refused(a -> a.challenge(Bytes.utf8("another")), WRONG_CHALLENGE)),
        each(
            "another origin",
            OTHER_ORIGINS,
            origin -> refused(a -> a.origin(origin), WRONG_ORIGIN)),
        one("a framed page", this::aFramedPage),
        one("another RP ID", () -> refused(a -> a.rpId("login.example.org"), WRONG_RP_ID)),
        one("an absent user", this::anAbsentUser),
        one("an unverified user", () -> refused(a -> a.without(Flag.UV), USER_NOT_VERIFIED)),
        one("backed up but not eligible", () -> refused(a -> a.without(Flag.BE), MALFORMED)),
        each("a wrong signature", ceremonies.verifier.algorithms(), this::aWrongSignature),
        one("ids that disagree", this::idsThatDisagree),
        one("ids that are too long", this::idsThatAreTooLong));
  }

  /**
   * The signature is judged last: were the reason to depend on the key, it would betray a decoy.
   */
  private void refused(Consumer<Answer> fault, PasskeyRefusal reason) {
    ceremonies.bothRefuse(fault, reason);
    assertRefused(ceremonies.signIn(ceremonies.key.get(OPTIONS, fault), Decoys.PUBLIC_KEY), reason);
  }

  private void anotherType() {
    assertRefused(ceremonies.register(a -> a.type("webauthn.get")), WRONG_TYPE);
    assertRefused(ceremonies.signIn(a -> a.type("webauthn.create")), WRONG_TYPE);
    refused(a -> a.type("payment.get"), WRONG_TYPE);
    refused(a -> a.credential(json -> json.put("type", "password")), WRONG_TYPE);
  }

  private void aFramedPage() {
    refused(Answer::crossOrigin, CROSS_ORIGIN);
    refused(a -> a.clientData(json -> json.put("crossOrigin", "true")), CROSS_ORIGIN);
    refused(a -> a.clientData(json -> json.put("topOrigin", "https://example.net")), CROSS_ORIGIN);
  }

  private void anAbsentUser() {
    refused(a -> a.without(Flag.UP), USER_NOT_PRESENT);
    ceremonies.expecting(UserCheck.PRESENT).bothRefuse(a -> a.without(Flag.UP), USER_NOT_PRESENT);
  }

  /** One that cannot be decoded is wrong, not malformed, or its shape would betray a decoy. */
  private void aWrongSignature(int coseId) {
    Ceremonies own = ceremonies.withAlgorithm(coseId);
    assertRefused(own.signIn(Answer::brokenSignature), WRONG_SIGNATURE);
    assertRefused(own.signIn(member("signature", hex("3006020100020100"))), WRONG_SIGNATURE);
    assertRefused(own.signIn(member("signature", hex("ff"))), WRONG_SIGNATURE);
    assertRefused(own.signIn(ceremonies.key.get(OPTIONS)), WRONG_SIGNATURE);
    assertRefused(own.signIn(own.key.get(OPTIONS), Decoys.PUBLIC_KEY), WRONG_SIGNATURE);
  }

  private void idsThatDisagree() {
    refused(a -> a.credential(json -> json.put("rawId", "AAAA")), MALFORMED);
    assertRefused(
        ceremonies.register(a -> a.credential(json -> json.put("id", "AAAA").put("rawId", "AAAA"))),
        MALFORMED);
  }

  private void idsThatAreTooLong() {
    ceremonies
        .withId(Bytes.of(new byte[CredentialId.MAX_LENGTH + 1]))
        .bothRefuse(a -> {}, MALFORMED);
    assertRefused(
        ceremonies.signIn(a -> a.userHandle(Bytes.of(new byte[UserHandle.MAX_LENGTH + 1]))),
        MALFORMED);
  }
}
