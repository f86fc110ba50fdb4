package dev.keyward.adapter.mailer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.Mailer.Delivery;
import dev.keyward.domain.common.Bytes;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpRepliesTest {
  @AutoClose private final ScriptedSmtpServer server;

  SmtpRepliesTest() throws IOException {
    server = new ScriptedSmtpServer();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      RCPT, 550 5.1.1 no such user, REJECTED
      RCPT, 550 5.1.1 <author@relay.example>: Recipient address rejected: User unknown in relay recipient table, REJECTED
      RCPT, 550 5.1.10 RESOLVER.ADR.RecipientNotFound, REJECTED
      RCPT, 553 5.1.3 not a valid address, REJECTED
      RCPT, 501 5.1.3 Bad recipient address syntax, REJECTED
      RCPT, 550 Unknown user, REJECTED
      RCPT, 550 5.0.0 mailbox does not exist, REJECTED
      RCPT, 556 domain takes no mail, REJECTED
      RCPT, 550 relay not permitted, DEFERRED
      RCPT, 550 SMTP AUTH is required for message submission on port 587, DEFERRED
      RCPT, 550 Sender verify failed: unknown user, DEFERRED
      RCPT, 550 5.1.1 <login@example.org>: Sender address rejected: User unknown, DEFERRED
      RCPT, 550 5.4.1 Recipient address rejected: Access denied, DEFERRED
      RCPT, 550 5.7.1 no such user here, DEFERRED
      RCPT, 550 mailbox unavailable, DEFERRED
      RCPT, 553 mailbox name not allowed, DEFERRED
      RCPT, 450 4.1.1 user unknown, DEFERRED
      RCPT, 450 4.2.0 greylisted, DEFERRED
      RCPT, 552 mailbox full, DEFERRED
      RCPT, 530 log in first, DEFERRED
      RCPT, 554 5.7.1 relaying denied, DEFERRED
      RCPT, 550 5.1.8 sender domain unknown, DEFERRED
      MAIL, 550 sender refused, DEFERRED
      ., 554 looks like spam, DEFERRED
      QUIT, 421 going down, SENT
      """)
  void onlyAPermanentRefusalOfTheRecipientRejects(String command, String reply, Delivery expected) {
    server.reply(command, reply);
    assertThat(server.receive(Mails.confirmation("owner@example.org"))).isEqualTo(expected);
  }

  @Test
  void aNonAsciiLocalPartGoesBySmtpUtf8() {
    server.reply("EHLO", "250-hello\r\n250 SMTPUTF8");
    assertThat(server.receive(Mails.confirmation("用户@example.org"))).isEqualTo(Delivery.SENT);
    assertThat(server.heard)
        .contains(
            "MAIL FROM:<login@example.org> SMTPUTF8",
            "RCPT TO:<用户@example.org>",
            "To: 用户@example.org");
  }

  @Test
  void anAsciiAddressDoesNotAskForSmtpUtf8() {
    server.reply("EHLO", "250-hello\r\n250 SMTPUTF8");
    assertThat(server.receive(Mails.confirmation("owner@example.org"))).isEqualTo(Delivery.SENT);
    assertThat(server.heard).contains("EHLO login.example.org", "MAIL FROM:<login@example.org>");
  }

  @Test
  void aNonAsciiLocalPartIsNotMangledForAServerWithoutSmtpUtf8() {
    assertThat(server.receive(Mails.confirmation("用户@example.org"))).isEqualTo(Delivery.DEFERRED);
    assertThat(server.heard).noneMatch(line -> line.startsWith("RCPT"));
  }

  @Test
  void theAnswerLeavesOutALinkOrLoginThatTheServerQuotes() {
    String encoded = Bytes.utf8("\0me\0pa55word").toBase64Url();
    server.reply("EHLO", "250-hello\r\n250 AUTH PLAIN");
    server.reply(".", "554-blocked " + Mails.LINK + "\r\n554 s3cr3t-t0ken pa55word " + encoded);

    assertThat(attemptAs("me:pa55word@").answer())
        .isEqualTo("554-blocked [secret] 554 [secret] [secret] [secret]");
  }

  @Test
  void aLoginThatTheServerDoesNotOfferIsNotSkippedInSilence() {
    server.reply(".", "250 queued as 7");

    assertThat(attemptAs("me:pa55word@").answer())
        .startsWith("250 queued as 7; The login was skipped");
    assertThat(attemptAs("").answer()).isEqualTo("250 queued as 7");
  }

  private Mailer.Attempt attemptAs(String login) {
    return Mails.mailer(SmtpServer.parse(server.url(login)))
        .attempt(Mails.confirmation("owner@example.org"));
  }
}
