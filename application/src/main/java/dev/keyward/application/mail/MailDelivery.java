package dev.keyward.application.mail;

import dev.keyward.application.common.Time;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.mail.MailRefusal;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.mail.StuckMail;
import java.util.List;

/** Works off the mail queue. Any number of nodes may do so at once. */
public final class MailDelivery {
  private static final int BATCH = 50;
  private static final int ERROR_LENGTH = 500;
  private static final Mailer.Attempt UNREADABLE =
      new Mailer.Attempt(Mailer.Delivery.DEFERRED, "The server's secret does not open this mail.");

  private final MailStore queue;
  private final SealedMail sealedMail;
  private final Mailer mailer;
  private final Time time;

  public MailDelivery(MailStore queue, Vault vault, Mailer mailer, Time time) {
    this.queue = queue;
    this.sealedMail = new SealedMail(vault);
    this.mailer = mailer;
    this.time = time;
  }

  public void deliverDue() {
    for (QueuedMail due : queue.due(time.now(), BATCH)) {
      QueuedMail claimed = due.attempt(time.now());
      if (queue.replace(due, claimed)) {
        deliver(claimed);
      }
    }
  }

  /** Sends one mail past the queue, and returns the server's answer. */
  public Outcome<String> test(String address) {
    return EmailAddress.parse(address)
        .map(to -> mailer.attempt(Mail.notice(to, MailKind.TEST, "")))
        .then(
            attempt ->
                attempt.delivery() == Mailer.Delivery.SENT
                    ? Outcome.accepted(attempt.answer())
                    : Outcome.refused(MailRefusal.NOT_ACCEPTED, attempt.answer()));
  }

  public List<StuckMail> stuck(int limit) {
    return queue.stuck(time.now(), limit);
  }

  private void deliver(QueuedMail claimed) {
    Mailer.Attempt attempt = sealedMail.open(claimed).map(this::attempt).orElse(UNREADABLE);
    if (attempt.delivery() == Mailer.Delivery.DEFERRED) {
      queue.noteFailure(claimed.id(), PlainText.clip(attempt.answer(), ERROR_LENGTH));
      queue.replace(claimed, claimed.postpone(time.now()));
    } else {
      queue.remove(claimed.id());
    }
  }

  /**
   * A swapped mailer may not know a later kind of mail, which must not hold the rest up. Its
   * message could quote a link.
   */
  private Mailer.Attempt attempt(Mail mail) {
    try {
      return mailer.attempt(mail);
    } catch (RuntimeException fault) {
      return new Mailer.Attempt(
          Mailer.Delivery.DEFERRED,
          "The mailer threw " + fault.getClass().getName() + " on " + mail.kind() + ".");
    }
  }
}
