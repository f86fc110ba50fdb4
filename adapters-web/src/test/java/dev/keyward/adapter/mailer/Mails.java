package dev.keyward.adapter.mailer;

import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;

/** The real texts, and a mail to send. */
final class Mails {
  static final URI SITE = URI.create("https://login.example.org");
  static final URI LINK = SITE.resolve("/Account/ConfirmEmail?code=s3cr3t-t0ken");
  static final MailTexts TEXTS =
      new MailTexts(
          "Schlüssel", SITE, ResourceBundle.getBundle("keyward.messages.mail")::getString);

  private Mails() {}

  static Mail confirmation(String to) {
    return Mail.withLink(EmailAddress.of(to), MailKind.CONFIRM_SIGN_UP, LINK);
  }

  static SmtpMailer mailer(SmtpServer server) {
    return mailer(new SmtpAccess(server, List.of(), Optional.empty()));
  }

  static SmtpMailer mailer(SmtpAccess access) {
    return new SmtpMailer(access, "Schlüssel <login@example.org>", TEXTS);
  }
}
