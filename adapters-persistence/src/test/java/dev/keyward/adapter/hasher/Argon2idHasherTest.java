package dev.keyward.adapter.hasher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.account.PasswordHasherContract;
import dev.keyward.application.testing.InMemoryStores;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class Argon2idHasherTest implements PasswordHasherContract {
  private static final String PARAMETERS = "$argon2id$v=19$m=19456,t=2,p=1$";
  private static final Password PASSWORD = new Password("correct horse battery staple");

  private final PasswordHasher hasher = new Argon2idHasher(new InMemoryStores().accounts());

  @Override
  public PasswordHasher hasher() {
    return hasher;
  }

  @Test
  void agreesWithTheReferenceImplementation() {
    var hash = reference("tKk2gUqm8SsZxIwKwNdax8uSrFpRRq75bla2/W94+oA");

    assertThat(hasher.matches(PASSWORD, hash)).isTrue();
    assertThat(hasher.matches(new Password(PASSWORD.typed() + " "), hash)).isFalse();
  }

  @Test
  void hashesTheComposedFormAsUtf8() {
    var ofComposed = reference("+b6LTK1Eq+m4J/o6gDeHMoMf4IYV20z23RtNoDV34jQ");

    assertThat(hasher.matches(new Password("pa\u0308sswo\u0308rd 🔑 long enough"), ofComposed))
        .isTrue();
  }

  @Test
  void writesPhcStrings() {
    assertThat(hasher.hash(PASSWORD).encoded())
        .matches(Pattern.quote(PARAMETERS) + "[A-Za-z0-9+/]{22}\\$[A-Za-z0-9+/]{43}");
  }

  /** Computed by the Argon2 authors' C library, with the salt "sixteen byte sal". */
  private static Optional<PasswordHash> reference(String hash) {
    return Optional.of(new PasswordHash(PARAMETERS + "c2l4dGVlbiBieXRlIHNhbA$" + hash));
  }
}
