package dev.keyward.application.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.admin.SignInCount;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverviewTest {

  private Instant now = StoreSamples.NOW;
  private Duration countTakes = Duration.ZERO;
  private long users;

  private final StatisticsStore statistics =
      new StatisticsStore() {
        @Override
        public Adoption adoption() {
          now = now.plus(countTakes);
          return new Adoption(users, 0, 0);
        }

        @Override
        public List<SignInCount> signInsSince(Instant since) {
          return List.of();
        }
      };
  private final Reports reports = new Reports(statistics, () -> now);

  @Test
  void aSmallSiteIsCountedEveryTime() {
    assertThat(usersShown()).isZero();
    users = 1;

    assertThat(usersShown()).isOne();
  }

  @Test
  void aSlowCountIsShownAgainForFiveMinutes() {
    countTakes = Duration.ofSeconds(1);
    Instant countedAt = reports.overview().countedAt();
    users = 1;

    now = countedAt.plusSeconds(299);
    assertThat(usersShown()).isZero();
    assertThat(reports.overview().countedAt()).isEqualTo(countedAt);
    now = countedAt.plusSeconds(300);
    assertThat(usersShown()).isOne();
  }

  private long usersShown() {
    return reports.overview().adoption().users();
  }
}
