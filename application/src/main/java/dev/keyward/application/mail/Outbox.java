package dev.keyward.application.mail;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.mail.QueuedMail;

/** Queues mail in the caller's transaction, so that a request never waits for a mail server. */
public final class Outbox {
  private final MailStore queue;
  private final SealedMail sealedMail;
  private final Randomness randomness;
  private final Time time;

  public Outbox(MailStore queue, Vault vault, Randomness randomness, Time time) {
    this.queue = queue;
    this.sealedMail = new SealedMail(vault);
    this.randomness = randomness;
    this.time = time;
  }

  public void queue(Mail mail) {
    queue.add(prepare(mail));
  }

  /** Sends nothing, but writes as much as a mail with a link does, so that timing tells nothing. */
  public void pretend(EmailAddress to) {
    QueuedMail dummy = prepare(Mail.notice(to, MailKind.RECOVER, ""));
    queue.add(dummy);
    queue.remove(dummy.id());
  }

  private QueuedMail prepare(Mail mail) {
    return QueuedMail.queue(randomness.uuid(), mail, sealedMail.seal(mail), time.now());
  }
}
