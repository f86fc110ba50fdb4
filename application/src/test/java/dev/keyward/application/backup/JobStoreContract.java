package dev.keyward.application.backup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** What every {@link JobStore} does. */
public interface JobStoreContract {
  JobStore jobs();

  @Test
  default void oneOfManyClaimsAJobEachTimeItIsDue() {
    String job = StoreSamples.word();
    Instant first = StoreSamples.NOW;
    Instant second = first.plusSeconds(60);

    assertThat(Races.winners(() -> jobs().claim(job, first, second))).isOne();
    assertThat(jobs().claim(job, second.minusMillis(1), second.plusSeconds(60))).isFalse();
    assertThat(Races.winners(() -> jobs().claim(job, second, second.plusSeconds(60)))).isOne();
  }

  @Test
  default void reschedulingMovesThatJobAlone() {
    String moved = StoreSamples.word();
    String other = StoreSamples.word();
    Instant now = StoreSamples.NOW;
    jobs().claim(moved, now, now.plusSeconds(60));
    jobs().claim(other, now, now.plusSeconds(60));

    jobs().reschedule(moved, now);

    assertThat(jobs().claim(moved, now, now.plusSeconds(1))).isTrue();
    assertThat(jobs().claim(other, now, now.plusSeconds(1))).isFalse();
  }
}
