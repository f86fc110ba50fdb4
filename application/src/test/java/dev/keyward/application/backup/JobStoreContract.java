package dev.keyward.application.backup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link JobStore} does. */
public interface JobStoreContract {
  JobStore jobs();

  @Test
  default void oneOfManyReschedulesAJobAndNoOther() {
    String job = StoreSamples.word();
    String other = StoreSamples.word();
    Instant first = StoreSamples.NOW;
    Instant second = first.plusMillis(1);
    assertThat(jobs().dueAt(job)).isEmpty();
    jobs().reschedule(other, Optional.empty(), first);

    assertThat(Races.winners(() -> jobs().reschedule(job, Optional.empty(), first))).isOne();
    assertThat(Races.winners(() -> jobs().reschedule(job, Optional.of(first), second))).isOne();

    assertThat(jobs().dueAt(job)).contains(second);
    assertThat(jobs().dueAt(other)).contains(first);
  }
}
