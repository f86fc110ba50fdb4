package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Cases.all;
import static dev.keyward.adapter.verifier.Cases.each;
import static dev.keyward.adapter.verifier.Cases.one;
import static dev.keyward.adapter.verifier.Ceremonies.CHALLENGE;
import static dev.keyward.adapter.verifier.Ceremonies.HANDLE;
import static dev.keyward.adapter.verifier.Ceremonies.OPTIONS;
import static dev.keyward.adapter.verifier.Ceremonies.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.AuthenticatorState.Backup;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Registration;
import dev.keyward.domain.passkey.SyncPolicy;
import dev.keyward.domain.passkey.Transports;
import dev.keyward.domain.passkey.UserCheck;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Genuine answers, and the values that use cases take from them. */
final class AcceptanceCases {
  private final PasskeyVerifier verifier;
  private final Ceremonies ceremonies;

  AcceptanceCases(PasskeyVerifier verifier) {
    this.verifier = verifier;
    this.ceremonies = new Ceremonies(verifier);
  }

  Stream<DynamicTest> cases() {
    return all(
        one("the offer", this::theOffer),
        each("an offered algorithm", verifier.algorithms(), this::anOfferedAlgorithm),
        one("reading comes before judging", this::readingComesBeforeJudging),
        one("the backup flags", this::theBackupFlags),
        one("the counter is not judged", this::theCounterIsNotJudged),
        one("a lesser user check", this::aLesserUserCheck),
        one(
            "a related origin",
            () -> ceremonies.bothAccept(a -> a.origin(Ceremonies.RELATED_ORIGIN))),
        one("the longest ids", this::theLongestIds),
        one("many threads at once", this::manyThreadsAtOnce));
  }

  /** Decoys have an ES256 key, so every verifier needs that algorithm. */
  private void theOffer() {
    assertThat(verifier.algorithms()).contains(-7).doesNotHaveDuplicates();
    assertThat(verifier.wantsAttestation()).isFalse();
    assertThat(verifier.syncPolicy()).isEqualTo(SyncPolicy.ALLOWED);
  }

  private void anOfferedAlgorithm(int coseId) {
    Ceremonies own = ceremonies.withAlgorithm(coseId);
    UUID model = new UUID(1, 2);
    assertThat(accepted(own.register(a -> a.aaguid(model).counter(7).transports("usb", "future"))))
        .isEqualTo(
            new Credential(
                new CredentialId(own.key.id()),
                own.key.publicKey(),
                model,
                new Transports(List.of("usb", "future")),
                new AuthenticatorState(7, Backup.BACKED_UP)));
    assertThat(accepted(own.signIn(a -> a.counter(0xffffffffL))).counter()).isEqualTo(0xffffffffL);
  }

  /** Use cases spend the challenge and look the key up before they ask for a verdict. */
  private void readingComesBeforeJudging() {
    Consumer<Answer> wrong =
        a -> a.origin("https://example.net").without(Flag.UV).brokenSignature();
    Registration registration =
        accepted(verifier.readRegistration(ceremonies.key.create(OPTIONS, wrong)));
    assertThat(registration.credentialId().bytes()).isEqualTo(ceremonies.key.id());
    assertThat(registration.challenge()).isEqualTo(CHALLENGE);

    Assertion assertion = accepted(verifier.readAssertion(ceremonies.key.get(OPTIONS, wrong)));
    assertThat(assertion.credentialId().bytes()).isEqualTo(ceremonies.key.id());
    assertThat(assertion.challenge()).isEqualTo(CHALLENGE);
    assertThat(assertion.userHandle()).contains(new UserHandle(HANDLE));
  }

  /** They may differ from those of the registration. */
  private void theBackupFlags() {
    reports(a -> {}, Backup.BACKED_UP);
    reports(a -> a.without(Flag.BS), Backup.ELIGIBLE);
    reports(a -> a.without(Flag.BS, Flag.BE), Backup.DEVICE_BOUND);
  }

  private void reports(Consumer<Answer> flags, Backup backup) {
    assertThat(accepted(ceremonies.signIn(flags)).backup()).isEqualTo(backup);
    assertThat(accepted(ceremonies.register(flags)).state().backup()).isEqualTo(backup);
  }

  private void theCounterIsNotJudged() {
    accepted(ceremonies.register(a -> a.counter(9)));
    for (long counter : List.of(5L, 5L, 0L)) {
      assertThat(accepted(ceremonies.signIn(a -> a.counter(counter))).counter()).isEqualTo(counter);
    }
  }

  /** Only a registration is ever expected with no check at all. */
  private void aLesserUserCheck() {
    ceremonies.expecting(UserCheck.PRESENT).bothAccept(a -> a.without(Flag.UV));
    accepted(ceremonies.expecting(UserCheck.NONE).register(a -> a.without(Flag.UV, Flag.UP)));
  }

  private void theLongestIds() {
    ceremonies
        .withId(Bytes.of(new byte[CredentialId.MAX_LENGTH]))
        .bothAccept(a -> a.userHandle(Bytes.of(new byte[UserHandle.MAX_LENGTH])));
  }

  private void manyThreadsAtOnce() {
    IntStream.range(0, 32).parallel().forEach(n -> new Ceremonies(verifier).bothAccept(a -> {}));
  }
}
