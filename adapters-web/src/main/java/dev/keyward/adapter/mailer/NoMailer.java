package dev.keyward.adapter.mailer;

import dev.keyward.application.mail.Mailer;
import dev.keyward.domain.mail.Mail;

/** Leaves mail in the queue, for a site that has no mail server yet. */
public final class NoMailer implements Mailer {
  @Override
  public Delivery send(Mail mail) {
    return Delivery.DEFERRED;
  }

  @Override
  public Attempt attempt(Mail mail) {
    return new Attempt(send(mail), "KEYWARD_SMTP_URL is not set, so no mail is sent.");
  }
}
