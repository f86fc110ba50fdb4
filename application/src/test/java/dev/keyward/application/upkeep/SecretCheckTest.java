package dev.keyward.application.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class SecretCheckTest {
  @Test
  void onlyTheFirstSecretPasses() {
    AtomicReference<Bytes> standing = new AtomicReference<>();
    InstallationStore store =
        mark -> standing.updateAndGet(earlier -> earlier == null ? mark : earlier);

    assertThat(List.of("a", "b", "a"))
        .map(letter -> new SecretCheck(store, new ServerSecret(letter.repeat(32))).passes())
        .containsExactly(true, false, true);
  }
}
