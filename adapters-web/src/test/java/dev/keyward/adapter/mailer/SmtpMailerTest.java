package dev.keyward.adapter.mailer;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetup;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.Mailer.Delivery;
import dev.keyward.application.mail.MailerContract;
import dev.keyward.domain.account.EmailAddress;
import jakarta.mail.Multipart;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SmtpMailerTest implements MailerContract {
  @RegisterExtension final GreenMailExtension smtp = new GreenMailExtension(anyPort());
  @AutoClose private final ScriptedSmtpServer spamFilter;

  SmtpMailerTest() throws IOException {
    spamFilter = new ScriptedSmtpServer();
    spamFilter.reply(".", "554-blocked for its link\r\n554 " + LINK);
  }

  @Override
  public Mailer mailer() {
    return Mails.mailer(SmtpServer.parse("smtp://127.0.0.1:" + smtp.getSmtp().getPort()));
  }

  @Override
  public List<String> receivedBy(EmailAddress recipient) throws Exception {
    List<String> texts = new ArrayList<>();
    for (MimeMessage message :
        smtp.findReceivedMessages(
                user -> user.getEmail().equalsIgnoreCase(recipient.forDelivery()), any -> true)
            .toList()) {
      texts.add(message.getSubject() + "\n" + part(message, 0));
    }
    return texts;
  }

  @Override
  public Map<String, Mailer> failingMailers() {
    Mailer ofStoppedServer = mailer();
    smtp.stop();
    return Map.of(
        "the server is down",
        ofStoppedServer,
        "the server quotes the link",
        Mails.mailer(spamFilter.address()),
        "no server is set",
        new NoMailer());
  }

  private static String part(MimeMessage message, int index) throws Exception {
    return (String) ((Multipart) message.getContent()).getBodyPart(index).getContent();
  }

  private static ServerSetup anyPort() {
    ServerSetup setup = ServerSetupTest.SMTP.dynamicPort();
    setup.setServerStartupTimeout(Duration.ofSeconds(30).toMillis());
    return setup;
  }

  private Delivery send(String login, String to) {
    String url = "smtp://" + login + "127.0.0.1:" + smtp.getSmtp().getPort();
    return Mails.mailer(SmtpServer.parse(url)).send(Mails.confirmation(to));
  }

  @Test
  void deliversTextAndHtml() throws Exception {
    assertThat(send("", "owner+tag@bücher.example")).isEqualTo(Delivery.SENT);

    assertThat(smtp.getReceivedMessages()).hasSize(1);
    MimeMessage message = smtp.getReceivedMessages()[0];
    assertThat(message.getHeader("To")).containsExactly("owner+tag@xn--bcher-kva.example");
    assertThat(((InternetAddress) message.getFrom()[0]).getPersonal()).isEqualTo("Schlüssel");
    assertThat(message.getSubject()).isEqualTo("Confirm your email address for Schlüssel");
    assertThat(message.getContentType()).startsWith("multipart/alternative");
    assertThat(part(message, 1)).contains("<a href=\"" + Mails.LINK, "bücher");
    assertThat(message.getMessageID()).endsWith("@example.org>");
    assertThat(message.getSentDate()).isNotNull();
    assertThat(part(message, 0)).contains("\r\n" + Mails.LINK + "\r\n", "bücher");
  }

  @Test
  void logsInAndDefersWhileThePasswordIsWrong() {
    smtp.setUser("login@example.org", "login", "p@ss word");
    assertThat(send("login:wrong@", "owner@example.org")).isEqualTo(Delivery.DEFERRED);
    assertThat(smtp.getReceivedMessages()).isEmpty();
    assertThat(send("login:p%40ss%20word@", "owner@example.org")).isEqualTo(Delivery.SENT);
  }

  @Test
  void sendsNothingWhenStartTlsIsNotOffered() {
    var server =
        new SmtpServer(
            "127.0.0.1", smtp.getSmtp().getPort(), SmtpServer.Tls.STARTTLS, Optional.empty());
    assertThat(Mails.mailer(server).send(Mails.confirmation("owner@example.org")))
        .isEqualTo(Delivery.DEFERRED);
    assertThat(smtp.getReceivedMessages()).isEmpty();
  }
}
