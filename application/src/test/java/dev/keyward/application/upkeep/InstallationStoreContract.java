package dev.keyward.application.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.common.Bytes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** What every {@link InstallationStore} does. */
public interface InstallationStoreContract {
  /** Without a mark when a test starts. */
  InstallationStore installation();

  @Test
  default void ofManyFirstMarksOneStandsForGood() {
    InstallationStore installation = installation();
    Set<Bytes> answers = ConcurrentHashMap.newKeySet();

    long winners =
        Races.winners(
            () -> {
              Bytes mark = StoreSamples.bytes(32);
              Bytes standing = installation.claim(mark);
              answers.add(standing);
              return standing.equals(mark);
            });

    assertThat(winners).isOne();
    assertThat(answers).containsExactly(installation.claim(StoreSamples.bytes(32)));
  }
}
