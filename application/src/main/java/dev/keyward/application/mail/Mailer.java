package dev.keyward.application.mail;

import dev.keyward.application.common.Port;
import dev.keyward.domain.mail.Mail;

/** Puts a mail into words and hands it over. */
@Port
@FunctionalInterface
public interface Mailer {
  /** What came of one attempt. */
  enum Delivery {
    SENT,
    /** Might work later, as when the server is down. */
    DEFERRED,
    /** Will never work, as when the recipient does not exist. */
    REJECTED
  }

  /** A delivery, and what the server said to it: one line that holds no link or password. */
  record Attempt(Delivery delivery, String answer) {}

  Delivery send(Mail mail);

  /** Sends like {@link #send}. Override it to let operators see why mail is stuck. */
  default Attempt attempt(Mail mail) {
    return new Attempt(send(mail), "");
  }
}
