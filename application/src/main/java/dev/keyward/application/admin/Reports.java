package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.common.Time;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.admin.SignInCount;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.common.Slice;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** What happens on the site, for an operator. */
public final class Reports {
  /** Adoption at one moment, and the sign-ins of these days. */
  public record Overview(
      Instant countedAt, Adoption adoption, List<LocalDate> days, List<SignInCount> signIns) {}

  /** An event, and its account if that still exists. */
  public record Entry(AuditEvent event, Optional<Account> account) {}

  private static final int DAYS = 30;
  private static final Duration SLOW = Duration.ofMillis(250);
  private static final Duration KEPT_FOR = Duration.ofMinutes(5);

  private final StatisticsStore statistics;
  private final AuditStore events;
  private final AccountStore accounts;
  private final Time time;
  private Optional<Overview> kept = Optional.empty();

  public Reports(StatisticsStore statistics, AuditStore events, AccountStore accounts, Time time) {
    this.statistics = statistics;
    this.events = events;
    this.accounts = accounts;
    this.time = time;
  }

  /** Counting reads every account, so on a large site a count is used again for a while. */
  public synchronized Overview overview() {
    Instant now = time.now();
    if (kept.isPresent() && now.isBefore(kept.get().countedAt().plus(KEPT_FOR))) {
      return kept.get();
    }
    Overview fresh = count(now);
    kept = time.now().isAfter(now.plus(SLOW)) ? Optional.of(fresh) : Optional.empty();
    return fresh;
  }

  private Overview count(Instant now) {
    LocalDate first = LocalDate.ofInstant(now, ZoneOffset.UTC).minusDays(DAYS - 1);
    return new Overview(
        now,
        statistics.adoption(),
        first.datesUntil(first.plusDays(DAYS)).toList(),
        statistics.signInsSince(first.atStartOfDay().toInstant(ZoneOffset.UTC)));
  }

  public Slice<Entry> audit(AuditFilter filter, int page) {
    return Slice.read(
        page,
        (offset, limit) ->
            events.matching(filter, offset, limit).stream()
                .map(event -> new Entry(event, event.account().flatMap(accounts::find)))
                .toList());
  }
}
