package dev.keyward.adapter.verifier;

import dev.keyward.application.passkey.PasskeyVerifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every {@link PasskeyVerifier} does. The wording of a refusal's detail is the verifier's own.
 * Besides JUnit and AssertJ, the contract needs Jackson 3 on the class path.
 */
public interface PasskeyVerifierContract {
  /** The verifier, set up to accept any authenticator. */
  PasskeyVerifier verifier();

  /** An offered algorithm that the contract cannot sign with is reported as skipped. */
  @TestFactory
  default Stream<DynamicTest> acceptsGenuineAnswersAndReportsWhatTheySay() {
    return new AcceptanceCases(verifier()).cases();
  }

  @TestFactory
  default Stream<DynamicTest> toleratesWhatBrowsersAddOrLeaveOut() {
    return new ToleranceCases(verifier()).cases();
  }

  /** WebAuthn L3, 7.1 and 7.2. */
  @TestFactory
  default Stream<DynamicTest> refusesEachFailedCheckWithItsReason() {
    return new RefusalCases(verifier()).cases();
  }

  @TestFactory
  default Stream<DynamicTest> refusesBadInputWithoutThrowing() {
    return new BadInputCases(verifier()).cases();
  }

  @TestFactory
  default Stream<DynamicTest> registersAndAdoptsOnlyUsableKeys() {
    return new KeyCases(verifier()).cases();
  }
}
