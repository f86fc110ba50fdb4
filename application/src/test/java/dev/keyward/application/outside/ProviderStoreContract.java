package dev.keyward.application.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.Provider;
import org.junit.jupiter.api.Test;

/** What every {@link ProviderStore} does. */
public interface ProviderStoreContract {
  ProviderStore providers();

  private static Provider sample(String id, String issuer) {
    return new Provider(id, "\uD83D\uDD11".repeat(64), issuer, "client", Bytes.EMPTY, false);
  }

  @Test
  default void noTwoProvidersShareAnIdOrAnIssuer() {
    String name = StoreSamples.accountId().toString().substring(24);
    Provider first = sample(name + "-a", "https://" + name + ".example/a");
    Provider second = sample(name + "-b", "https://" + name + ".example/A");

    assertThat(providers().add(second)).isTrue();
    assertThat(providers().add(first)).isTrue();
    assertThat(providers().add(sample(first.id(), first.issuer() + "/other"))).isFalse();
    assertThat(providers().add(sample(name, first.issuer()))).isFalse();

    assertThat(providers().all())
        .filteredOn(found -> found.id().startsWith(name))
        .containsExactly(first, second);
    providers().remove(first.id());
    assertThat(providers().all()).doesNotContain(first).contains(second);
  }

  @Test
  default void aProviderIsReplacedOnlyAsItWasRead() {
    String name = StoreSamples.accountId().toString().substring(24);
    Provider read = sample(name, "https://" + name + ".example");
    Provider sealed = read.withSecret(Bytes.of(new byte[1100]));
    providers().add(read);

    assertThat(providers().replace(read, read)).isTrue();
    assertThat(providers().replace(read, sealed)).isTrue();
    assertThat(providers().replace(read, read.close())).isFalse();
    assertThat(providers().replace(sealed, sealed.close())).isTrue();
    assertThat(providers().replace(sealed, sealed)).isFalse();

    assertThat(providers().all()).contains(sealed.close());
  }
}
