package dev.keyward.adapter.hasher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.testing.InMemoryStores;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors come from Python's {@code hashlib.pbkdf2_hmac}, with the salt 00 01 ... 0f. */
class AspNetHashTest {
  private static final String V2 =
      "AAABAgMEBQYHCAkKCwwNDg8TEAcfPTbAR4SiWAURv/76tjH7y7DB7E7ZLpDmTdwP1g==";
  private static final String V3_SHA1 =
      "AQAAAAAAABOIAAAAEAABAgMEBQYHCAkKCwwNDg8BKaixyTbsCrNeoSq0uPa14WX84HNaJdwIJ4GaWy0/4Q==";
  private static final String V3_SHA256 =
      "AQAAAAEAACcQAAAAEAABAgMEBQYHCAkKCwwNDg+C+4kIIpPWEkm+WRQWPvycsw5up6fUf784Y2BOE8Kz3w==";
  private static final String V3_SHA512 =
      "AQAAAAIAAYagAAAAEAABAgMEBQYHCAkKCwwNDg9d6VNYYvt2aqPeCZRsG+wh5LNpVmJDKBd+qaXhb6Qwvg==";

  private static final String SUBKEY_OF_16 =
      "AQAAAAEAAABkAAAAEAABAgMEBQYHCAkKCwwNDg/RWmzLfeHaWDDGQeN8ZIOr";
  private static final String SUBKEY_OF_64 =
      "AQAAAAAAAABkAAAAEAABAgMEBQYHCAkKCwwNDg8sGXFNe88irbaSUVGC4LUXprJR2UbaURjWo8w7b7+QO3B0a8uXo8twS9+mJZwFiSFTvnUG/S21Vg1JNgv9ko8d";

  private final PasswordHasher hasher = new Argon2idHasher(new InMemoryStores().accounts());

  @ParameterizedTest
  @ValueSource(strings = {V2, V3_SHA1, V3_SHA256, V3_SHA512, SUBKEY_OF_16, SUBKEY_OF_64})
  void opensToItsPasswordAloneAndIsOutdated(String vector) {
    Optional<PasswordHash> hash = hasher.adopt(vector);

    assertThat(hasher.matches(new Password("Pässw0rd!"), hash)).isTrue();
    assertThat(hasher.matches(new Password("pässw0rd!"), hash)).isFalse();
    assertThat(hasher.isOutdated(hash.orElseThrow())).isTrue();
  }

  @Test
  void theLastBlockOfALongSubkeyCountsToo() {
    Optional<PasswordHash> damaged = hasher.adopt(SUBKEY_OF_64.replace("ko8d", "ko8e"));

    assertThat(damaged).isPresent();
    assertThat(hasher.matches(new Password("Pässw0rd!"), damaged)).isFalse();
  }

  @Test
  void aPasswordIsCheckedAsTypedAndItsNewHashIsCurrent() {
    Password decomposed = new Password("Pa\u0308ss🔑");

    assertThat(
            hasher.matches(
                decomposed,
                hasher.adopt(
                    "AAABAgMEBQYHCAkKCwwNDg9oBmgFsculJHqfCizFxKuCbP9J2/qoqE9QQUMiXtqmLA==")))
        .isTrue();
    assertThat(hasher.isOutdated(hasher.hash(decomposed))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {V2, V3_SHA512})
  void aHashThatIsCutOffAnywhereIsNotAdopted(String vector) {
    for (int length = 0; length < vector.indexOf('='); length++) {
      // Those 60 characters are a whole hash with a 16-byte subkey.
      assertThat(hasher.adopt(vector.substring(0, length)).isPresent())
          .as("%d characters", length)
          .isEqualTo(length == 60 && vector.equals(V3_SHA512));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, 1000, 16",
    "1, 3, 1000, 16",
    "1, -1, 1000, 16",
    "1, 1, 0, 16",
    "1, 1, 2000001, 16",
    "1, 1, 1000, 8",
    "1, 1, 1000, -1"
  })
  void anUnsoundHeaderIsNotAdopted(byte version, int prf, int iterations, int saltLength) {
    ByteBuffer hash =
        ByteBuffer.allocate(45 + Math.abs(saltLength))
            .put(version)
            .putInt(prf)
            .putInt(iterations)
            .putInt(saltLength);

    assertThat(hasher.adopt(Base64.getEncoder().encodeToString(hash.array()))).isEmpty();
  }
}
