package dev.keyward.application.admin;

import dev.keyward.application.common.Time;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.admin.SignInCount;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** What happens on the site, for an operator. */
public final class Reports {
  /** Adoption at one moment, and the sign-ins of these days. */
  public record Overview(
      Instant countedAt, Adoption adoption, List<LocalDate> days, List<SignInCount> signIns) {}

  private static final int DAYS = 30;

  private final StatisticsStore statistics;
  private final SlowCount<Overview> overview;

  public Reports(StatisticsStore statistics, Time time) {
    this.statistics = statistics;
    this.overview = new SlowCount<>(time, this::count);
  }

  public Overview overview() {
    return overview.recent();
  }

  private Overview count(Instant now) {
    LocalDate first = LocalDate.ofInstant(now, ZoneOffset.UTC).minusDays(DAYS - 1);
    return new Overview(
        now,
        statistics.adoption(),
        first.datesUntil(first.plusDays(DAYS)).toList(),
        statistics.signInsSince(first.atStartOfDay().toInstant(ZoneOffset.UTC)));
  }
}
