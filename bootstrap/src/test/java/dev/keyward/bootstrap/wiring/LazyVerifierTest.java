package dev.keyward.bootstrap.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.PasskeyVerifier;
import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;

class LazyVerifierTest {
  /** A default method that it left out would skip the attestation policy without a sound. */
  @Test
  void passesOnEveryMethodOfThePort() throws NoSuchMethodException {
    for (Method method : PasskeyVerifier.class.getMethods()) {
      assertThat(
              LazyVerifier.class
                  .getMethod(method.getName(), method.getParameterTypes())
                  .getDeclaringClass())
          .as(method.getName())
          .isEqualTo(LazyVerifier.class);
    }
  }
}
