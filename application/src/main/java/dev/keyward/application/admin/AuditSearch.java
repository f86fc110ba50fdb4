package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.audit.TimeSpan;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Slice;
import dev.keyward.domain.common.Steps;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds events in the audit log, for an operator. */
public final class AuditSearch {
  /**
   * As typed; what is empty is not filtered by.
   *
   * @param user an address or an id
   * @param from the first day in UTC, such as 2030-01-31
   * @param to the last day
   */
  public record Query(String user, String kind, String from, String to) {}

  /** An event, and its account if that still exists. */
  public record Entry(AuditEvent event, Optional<Account> account) {}

  private final AuditStore events;
  private final AccountStore accounts;
  private final UserDirectory users;

  public AuditSearch(AuditStore events, AccountStore accounts, UserDirectory users) {
    this.events = events;
    this.accounts = accounts;
    this.users = users;
  }

  public Outcome<Slice<Entry>> page(Query query, int page) {
    return Outcome.of(
        steps -> {
          AuditFilter filter = filterOf(query, steps);
          TimeSpan span = spanOf(query, steps);
          return Slice.read(
              page,
              (offset, limit) ->
                  withAccounts(
                      span.equals(TimeSpan.ALWAYS)
                          ? events.matching(filter, offset, limit)
                          : events
                              .during(span, filter)
                              .flatMap(List::stream)
                              .skip(offset)
                              .limit(limit)
                              .toList()));
        });
  }

  /** In batches, which are read as the stream is used. */
  public Outcome<Stream<List<Entry>>> all(Query query) {
    return Outcome.of(
        steps ->
            events.during(spanOf(query, steps), filterOf(query, steps)).map(this::withAccounts));
  }

  /** An id is taken as it is, so that a deleted user's events can be found. */
  private AuditFilter filterOf(Query query, Steps steps) {
    return new AuditFilter(
        query.user().isEmpty()
            ? Optional.empty()
            : AccountId.parse(query.user())
                .or(() -> Optional.of(steps.take(users.find(query.user())).id())),
        Stream.of(EventKind.values()).filter(kind -> kind.name().equals(query.kind())).findFirst());
  }

  private static TimeSpan spanOf(Query query, Steps steps) {
    Instant from =
        query.from().isEmpty() ? TimeSpan.ALWAYS.from() : steps.take(startOf(query.from()));
    Instant until =
        query.to().isEmpty()
            ? TimeSpan.ALWAYS.until()
            : steps.take(startOf(query.to())).plus(Duration.ofDays(1));
    steps.require(from.isBefore(until), AdminRefusal.DATES_REVERSED);
    return new TimeSpan(from, until);
  }

  private static Outcome<Instant> startOf(String day) {
    try {
      // A longer year would not fit the stored milliseconds.
      return day.length() == "yyyy-mm-dd".length()
          ? Outcome.accepted(LocalDate.parse(day).atStartOfDay().toInstant(ZoneOffset.UTC))
          : Outcome.refused(AdminRefusal.DATE_INVALID);
    } catch (DateTimeParseException noSuchDay) {
      return Outcome.refused(AdminRefusal.DATE_INVALID);
    }
  }

  private List<Entry> withAccounts(List<AuditEvent> found) {
    Map<AccountId, Account> known =
        accounts
            .findAll(found.stream().flatMap(event -> event.account().stream()).distinct().toList())
            .stream()
            .collect(Collectors.toMap(Account::id, account -> account));
    return found.stream().map(event -> new Entry(event, event.account().map(known::get))).toList();
  }
}
