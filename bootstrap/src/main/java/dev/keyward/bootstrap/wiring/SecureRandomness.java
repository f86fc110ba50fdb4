package dev.keyward.bootstrap.wiring;

import dev.keyward.application.common.Randomness;
import dev.keyward.domain.common.Bytes;
import java.security.SecureRandom;

/** The JDK's source of random bytes for secrets. */
final class SecureRandomness implements Randomness {
  private final SecureRandom source = new SecureRandom();

  @Override
  public Bytes bytes(int length) {
    byte[] bytes = new byte[length];
    source.nextBytes(bytes);
    return Bytes.of(bytes);
  }
}
