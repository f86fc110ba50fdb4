package dev.keyward.bootstrap.wiring;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.keyward.adapter.mailer.LogMailer;
import dev.keyward.adapter.mailer.MailTexts;
import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.MailerContract;
import dev.keyward.domain.account.EmailAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.slf4j.LoggerFactory;

/** Here, because only this module has a logging back end. */
class LogMailerTest implements MailerContract {
  private final Logger log = (Logger) LoggerFactory.getLogger("dev.keyward.mail");
  private final ListAppender<ILoggingEvent> entries = new ListAppender<>();

  @BeforeEach
  void listen() {
    entries.start();
    log.setLevel(Level.INFO);
    log.setAdditive(false);
    log.addAppender(entries);
  }

  @AfterEach
  void stopListening() {
    log.detachAppender(entries);
    log.setAdditive(true);
    log.setLevel(null);
  }

  @Override
  public Mailer mailer() {
    ResourceBundle texts = ResourceBundle.getBundle("keyward.messages.mail");
    return new LogMailer(new MailTexts("Site", URI.create("http://localhost"), texts::getString));
  }

  @Override
  public List<String> receivedBy(EmailAddress recipient) {
    return entries.list.stream()
        .map(ILoggingEvent::getFormattedMessage)
        .filter(entry -> entry.startsWith("Mail to " + recipient.text() + ": "))
        .toList();
  }

  /** A logger reports no failure. */
  @Override
  public Map<String, Mailer> failingMailers() {
    return Map.of();
  }
}
