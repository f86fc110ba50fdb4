package dev.keyward.application.audit;

import dev.keyward.application.common.Time;
import dev.keyward.application.mail.Outbox;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.Slice;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Browser;
import java.util.Optional;

/** Writes events in the caller's transaction, and queues the notice that goes with a change. */
public final class AuditLog {
  private final AuditStore events;
  private final Outbox outbox;
  private final Time time;

  public AuditLog(AuditStore events, Outbox outbox, Time time) {
    this.events = events;
    this.outbox = outbox;
    this.time = time;
  }

  public void write(EventKind kind, Account account, String detail, Browser browser) {
    write(kind, account, detail, new Actor("", browser.device()));
  }

  /** What an operator did to the site as a whole. */
  public void write(EventKind kind, String detail, Actor actor) {
    events.add(
        new AuditEvent(time.now(), kind, Optional.empty(), detail, actor.name(), actor.device()));
  }

  /** What an operator did to an account. */
  public void write(EventKind kind, Account account, String detail, Actor actor) {
    events.add(
        new AuditEvent(
            time.now(), kind, Optional.of(account.id()), detail, actor.name(), actor.device()));
    if (kind == EventKind.EMAIL_CONFIRMED || kind == EventKind.SITE_SET_UP) {
      outbox.enrol(account.id());
    }
    kind.notice()
        .ifPresent(
            notice -> outbox.queue(Mail.notice(account.email(), notice, detail), account.id()));
  }

  /** Passes the outcome of a sign-in attempt on, having written it down if it is a refusal. */
  public <T> Outcome<T> noting(Optional<AccountId> account, Browser browser, Outcome<T> outcome) {
    outcome
        .ifRefused()
        .map(Refusal::reason)
        // Attempts beyond a limit are left out, so that a flood cannot fill the log.
        .filter(reason -> !(reason instanceof Limit))
        .ifPresent(
            reason ->
                events.add(
                    new AuditEvent(
                        time.now(),
                        EventKind.SIGN_IN_REFUSED,
                        account,
                        reason.feature() + "." + reason.code(),
                        browser.device())));
    return outcome;
  }

  public Slice<AuditEvent> history(AccountId account, int page) {
    return Slice.read(page, (offset, limit) -> events.of(account, offset, limit));
  }
}
