package dev.keyward.adapter.mailer;

import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.Mailer.Delivery;
import dev.keyward.domain.mail.Mail;
import java.io.PrintStream;

/** Prints each mail, links included. Only for trial mode, where the console is the mailbox. */
public final class ConsoleMailer implements Mailer {
  private final PrintStream out;
  private final MailTexts texts;

  public ConsoleMailer(PrintStream out, MailTexts texts) {
    this.out = out;
    this.texts = texts;
  }

  @Override
  public Delivery send(Mail mail) {
    // One write, so that log lines cannot land inside the mail.
    out.print(
        """
        ----- mail -----
        To: %s
        Subject: %s

        %s
        ----------------
        """
            .formatted(mail.to().text(), texts.subject(mail), texts.body(mail).strip()));
    return out.checkError() ? Delivery.DEFERRED : Delivery.SENT;
  }
}
