package dev.keyward.adapter.mailer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.MailerContract;
import dev.keyward.domain.account.EmailAddress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConsoleMailerTest implements MailerContract {
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();

  @Override
  public Mailer mailer() {
    return new ConsoleMailer(new PrintStream(console, false, UTF_8), Mails.TEXTS);
  }

  @Override
  public List<String> receivedBy(EmailAddress recipient) {
    return Stream.of(console.toString(UTF_8).split("----- mail -----\n"))
        .filter(mail -> mail.startsWith("To: " + recipient.text() + "\n"))
        .toList();
  }

  @Override
  public Map<String, Mailer> failingMailers() {
    PrintStream closed = new PrintStream(console, false, UTF_8);
    closed.close();
    return Map.of("the console is closed", new ConsoleMailer(closed, Mails.TEXTS));
  }

  @Test
  void showsTheSubjectAndTheLinkOnALineOfItsOwn() {
    mailer().send(Mails.confirmation("owner@example.org"));

    assertThat(console.toString(UTF_8))
        .contains("Subject: Confirm", "Schlüssel", "\n" + Mails.LINK + "\n");
  }
}
