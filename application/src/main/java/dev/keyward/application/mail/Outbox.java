package dev.keyward.application.mail;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.language.AccountLanguages;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.account.AccountId;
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
  private final AccountLanguages languages;

  public Outbox(
      MailStore queue, Vault vault, Randomness randomness, Time time, AccountLanguages languages) {
    this.queue = queue;
    this.sealedMail = new SealedMail(vault);
    this.randomness = randomness;
    this.time = time;
    this.languages = languages;
  }

  /** In the language of the address's owner, if it has one. */
  public void queue(Mail mail) {
    queue.add(prepare(mail.in(languages.forMailTo(mail.to()))));
  }

  /** In this account's language, even at an address that it has just left. */
  public void queue(Mail mail, AccountId reader) {
    queue.add(prepare(mail.in(languages.forMailTo(reader))));
  }

  /** From now on, mail to this new account is in the language of the present request. */
  public void enrol(AccountId reader) {
    languages.noteSignUp(reader);
  }

  /** Sends nothing, but writes as much as a mail with a link does, so that timing tells nothing. */
  public void pretend(EmailAddress to) {
    QueuedMail dummy = prepare(Mail.notice(to, MailKind.RECOVER, "").in(languages.forMailTo(to)));
    queue.add(dummy);
    queue.remove(dummy.id());
  }

  private QueuedMail prepare(Mail mail) {
    return QueuedMail.queue(randomness.uuid(), mail, sealedMail.seal(mail), time.now());
  }
}
