package dev.keyward.application.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.common.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link Sealer} does. */
public interface SealerContract {
  /** A new sealer at each call, always with the same key, as the nodes of one site have. */
  Sealer sealer();

  Sealer sealerWithAnotherKey();

  @Test
  default void anotherNodeOpensWhatOneHasSealed() {
    for (int length : List.of(0, 1, 20, 3000)) {
      Bytes secret = StoreSamples.bytes(length);

      assertThat(sealer().open(sealer().seal(secret, "mail ü"), "mail ü")).contains(secret);
    }
  }

  @Test
  default void hidesTheSecretAndSealsItDifferentlyEachTime() {
    Sealer sealer = sealer();
    Bytes secret = Bytes.utf8("the link in a mail");
    Bytes sealed = sealer.seal(secret, "mail 1");

    assertThat(sealed.toUtf8()).doesNotContain(secret.toUtf8(), secret.toBase64Url());
    assertThat(sealer.seal(secret, "mail 1")).isNotEqualTo(sealed);
  }

  @Test
  default void refusesAnotherContextOrKey() {
    Bytes sealed = sealer().seal(StoreSamples.bytes(20), "mail 1");

    assertThat(List.of("mail 2", "mail 11", "Mail 1", ""))
        .allSatisfy(context -> assertThat(sealer().open(sealed, context)).isEmpty());
    assertThat(sealerWithAnotherKey().open(sealed, "mail 1")).isEmpty();
  }

  /** Browsers carry sealed values, so any bytes may come back. */
  @Test
  default void refusesEveryChangedByteAndEveryOtherLength() {
    Sealer sealer = sealer();
    Bytes sealed = sealer.seal(StoreSamples.bytes(20), "mail 1");

    for (int at = 0; at < sealed.length(); at++) {
      byte[] changed = sealed.toArray();
      changed[at] ^= 1;

      assertThat(sealer.open(Bytes.of(changed), "mail 1")).as("changed at %d", at).isEmpty();
      assertThat(sealer.open(sealed.slice(0, at), "mail 1")).as("cut at %d", at).isEmpty();
    }
    assertThat(sealer.open(sealed.append(Bytes.utf8("x")), "mail 1")).isEmpty();
  }

  @Test
  default void anAuthenticatorAppsSealedSecretFitsTheStore() {
    assertThat(sealer().seal(StoreSamples.bytes(20), "app " + StoreSamples.uuid()).length())
        .isLessThanOrEqualTo(512);
  }
}
