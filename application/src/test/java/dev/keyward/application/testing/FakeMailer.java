package dev.keyward.application.testing;

import dev.keyward.application.mail.Mailer;
import dev.keyward.domain.mail.Mail;
import java.util.ArrayList;
import java.util.List;

/** Remembers each mail that it is given, and answers as it is told to. */
public final class FakeMailer implements Mailer {
  public final List<Mail> attempted = new ArrayList<>();
  public Delivery says = Delivery.SENT;

  @Override
  public Delivery send(Mail mail) {
    attempted.add(mail);
    return says;
  }
}
