package dev.keyward.application.testing;

import dev.keyward.application.audit.InMemoryAuditStore;
import dev.keyward.application.ratelimit.InMemoryAttemptStore;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.mail.MailedLink;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.upkeep.Perishable;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A fake that keeps the cleaner's contract. It knows each kind of record by its type. */
public final class InMemoryStoreCleaner implements StoreCleaner {
  private final InMemoryDatabase database;

  public InMemoryStoreCleaner(InMemoryStores stores) {
    this.database = stores.database();
  }

  @Override
  public int remove(Perishable kind, Instant cutoff, int limit) {
    Predicate<Object> lapsed = row -> timeOf(kind, row).filter(cutoff::isAfter).isPresent();
    return database.atomically(
        () -> {
          List<?> batch = rows().filter(lapsed).limit(limit).toList();
          batch.forEach(this::remove);
          return batch.size();
        });
  }

  private void remove(Object row) {
    if (row instanceof Account account) {
      database.removeAccount(account.id());
    } else {
      database.tables().forEach(table -> table.removeWhere(row::equals));
    }
  }

  /** Empty unless the row is of this kind. */
  private Optional<Instant> timeOf(Perishable kind, Object row) {
    return switch (kind) {
      case SPENT_CHALLENGES -> as(Challenge.class, row).map(Challenge::expiresAt);
      case SESSIONS -> as(Session.class, row).map(Session::expiresAt);
      case LINKS -> as(MailedLink.class, row).map(MailedLink::expiresAt);
      case ATTEMPT_COUNTERS ->
          as(InMemoryAttemptStore.Counter.class, row).map(InMemoryAttemptStore.Counter::expiresAt);
      case GRANT_TOKENS -> as(GrantToken.class, row).map(GrantToken::expiresAt);
      case GRANTS -> as(Grant.class, row).map(Grant::expiresAt);
      case UNDELIVERED_MAIL -> as(QueuedMail.class, row).map(QueuedMail::queuedAt);
      case UNCONFIRMED_ACCOUNTS ->
          as(Account.class, row).filter(this::isAbandoned).map(Account::createdAt);
      case AUDIT_EVENTS -> as(InMemoryAuditStore.Row.class, row).map(logged -> logged.event().at());
    };
  }

  private boolean isAbandoned(Account account) {
    return !account.confirmed()
        && !account.flags().contains(AccountFlag.IMPORTED)
        && rows()
            .noneMatch(
                row -> row instanceof MailedLink link && link.account().equals(account.id()));
  }

  private Stream<?> rows() {
    return database.tables().stream().flatMap(table -> table.where(row -> true));
  }

  private static <R> Optional<R> as(Class<R> type, Object row) {
    return Optional.of(row).filter(type::isInstance).map(type::cast);
  }
}
