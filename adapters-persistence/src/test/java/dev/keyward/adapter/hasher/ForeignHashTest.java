package dev.keyward.adapter.hasher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.testing.InMemoryStores;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors come from the Argon2 authors' C library and Python's {@code hashlib}. */
class ForeignHashTest {
  private static final Password TYPED = new Password("Pa\u0308ss wörd 🔑");
  private static final String SALT = "$c2l4dGVlbiBieXRlIHNhbA$";
  private static final String SALT_AND_KEY = SALT + "A".repeat(43);

  private final PasswordHasher hasher = new Argon2idHasher(new InMemoryStores().accounts());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$argon2d$v=19$m=64,t=2,p=2" + SALT + "VNIv9jDI71NZmRfj0Y35wisSYkn2U1CUlrKdo3L3g+k",
        "$argon2i$v=16$m=256,t=3,p=4" + SALT + "Xd2qfCvHFBJ0XlDxNAb66g",
        "$argon2id$v=16$m=24000,t=1,p=1"
            + SALT
            + "iUdCQdxgtDnbTmmW/ghc0mbCbh+7fCGFCNASvMS86JZvpgvZnWmxewTejoaU0+rdwKzVRqqTUON8rMXLaMNVZA",
        "$pbkdf2-sha1$i=100"
            + SALT
            + "DL+hzPiBQY2muIScZH7boVNFppG4ghDN0Y3J4whZxlbmUtSrl75e52PVAQS92IO15pFd33BWJWPbrrZ/wVHhGQ",
        "$pbkdf2-sha256$i=100"
            + SALT
            + "pubNmyp/nKwtQ054Thk9cct2e3yDzP8bsgY8dixNCCW84OA2bZoXAJlXISxCaTc/SJ+Xgu0zxB7jyYheDrcyBA",
        "$pbkdf2-sha512$i=100"
            + SALT
            + "s7gME+im7aR7m+Muh3a9WocISgTWKl/4Wc54TrZaz0k6E4n5OkjGSVSoQZcVryeU13pSrESoHm02pVnt4IL20Q"
      })
  void opensToThePasswordAsItWasTypedAndIsOutdated(String phc) {
    Optional<PasswordHash> hash = hasher.adopt(phc);

    assertThat(hasher.matches(TYPED, hash)).isTrue();
    assertThat(hasher.matches(new Password(TYPED.normalized()), hash)).isFalse();
    assertThat(hasher.isOutdated(hash.orElseThrow())).isTrue();
    // The memory that it used goes on to serve our own hashes.
    assertThat(hasher.matches(TYPED, Optional.of(hasher.hash(TYPED)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$argon2id$v=19$m=65536,t=16,p=16 | true",
        "$argon2id$v=19$m=65537,t=1,p=1 | false",
        "$argon2id$v=19$m=65536,t=17,p=1 | false",
        "$argon2id$v=19$m=7168,t=5,p=17 | false",
        "$argon2id$v=19$m=15,t=5,p=2 | false",
        "$argon2id$v=19$m=7168,t=0,p=1 | false",
        "$argon2id$v=18$m=7168,t=5,p=1 | false",
        "$pbkdf2-sha1$i=2000000 | true",
        "$pbkdf2-sha1$i=2000001 | false",
        "$pbkdf2-sha1$i=0 | false",
        "$pbkdf2-sha1$i=99999999999 | false",
        "$pbkdf2-md5$i=1000 | false"
      })
  void itsCostIsBounded(String parameters, boolean adopted) {
    assertThat(hasher.adopt(parameters + SALT_AND_KEY).isPresent()).isEqualTo(adopted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$pbkdf2-sha1$i=100", "$argon2id$v=19$m=64,t=1,p=1"})
  void aKeyThatCouldBeHitByChanceOrIsOverlongIsNotAdopted(String parameters) {
    assertThat(hasher.adopt(parameters + SALT + "A".repeat(20))).isEmpty();
    assertThat(hasher.adopt(parameters + SALT + "A".repeat(176))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"7168, 4, 1", "19456, 4, 1", "19457, 4, 2", "65536, 4, 4", "65536, 1, 1"})
  void largerHashesRunFewerAtOnce(int memoryKib, int cores, int taken) {
    assertThat(Argon2idHasher.coresFor(ForeignArgon2.decoy(memoryKib, 1), cores)).isEqualTo(taken);
  }
}
