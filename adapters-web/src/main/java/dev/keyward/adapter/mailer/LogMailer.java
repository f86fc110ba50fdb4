package dev.keyward.adapter.mailer;

import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.Mailer.Delivery;
import dev.keyward.domain.mail.Mail;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Trial mode's console mail as a log entry, for a console that must hold nothing else. */
public final class LogMailer implements Mailer {
  private static final Logger LOG = LoggerFactory.getLogger("dev.keyward.mail");

  private final MailTexts texts;

  public LogMailer(MailTexts texts) {
    this.texts = texts;
  }

  @Override
  public Delivery send(Mail mail) {
    LOG.info("Mail to {}: {}\n{}", mail.to().text(), texts.subject(mail), texts.body(mail));
    return Delivery.SENT;
  }
}
