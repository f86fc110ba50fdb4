package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.mailer.MockTokenEndpoint;
import dev.keyward.adapter.mailer.ScriptedSmtpServer;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MailIT {
  @AutoClose private final ScriptedSmtpServer smtp;
  @AutoClose private final Server server = Server.prepare(Map.of());

  MailIT() throws IOException {
    smtp = new ScriptedSmtpServer();
  }

  @Test
  void aTestMailPrintsTheServersAnswer() throws IOException {
    assertThat(CommandResult.of(server, "mail", "test", "me@example.org").err())
        .contains("No mail server is set");

    try (MockTokenEndpoint endpoint = new MockTokenEndpoint()) {
      useSmtp()
          .set("KEYWARD_SMTP_OAUTH_TOKEN_URL", endpoint.url())
          .set("KEYWARD_SMTP_OAUTH_CLIENT_ID", "client")
          .set("KEYWARD_SMTP_OAUTH_CLIENT_SECRET", "s3cr3t")
          .set("KEYWARD_SMTP_OAUTH_USER", "shared@example.org");
      smtp.reply("EHLO", "250-hello\r\n250 AUTH XOAUTH2");
      smtp.reply(".", "250 2.0.0 queued as 7");
      assertThat(
              CommandResult.json(server, "mail", "test", "me@example.org").get("answer").asString())
          .isEqualTo("250 2.0.0 queued as 7");
      assertThat(smtp.logins()).containsExactly("user=shared@example.org\1auth=Bearer t0ken-1\1\1");

      smtp.reply("RCPT", "550 relay not permitted");
      CommandResult refused = CommandResult.of(server, "mail", "test", "me@example.org");
      assertThat(refused.exitCode()).isOne();
      assertThat(refused.err()).hasLineCount(1).contains("550 relay not permitted");
    }
  }

  @Test
  void stuckMailShowsOnTheOverviewUntilItGoesOut() {
    Member admin = Member.signedIn(server.launch().awaitReady());
    SoftwareAuthenticator key = admin.addPasskey();
    CommandResult.json(server, "group", "add", admin.email, "admin");
    smtp.reply("RCPT", "550 relay <b>not</b> permitted");
    useSmtp().restart();
    Visitor browser = admin.elsewhereWith(key).browser;
    Supplier<String> warning = () -> browser.get("/Admin").page().select("#stuck-mail").text();
    assertThat(warning.get()).isEmpty();

    new Visitor(server).post("/Account/Recover", "Input.Email", admin.email);
    Eventually.holds("it shows", () -> !warning.get().isEmpty());
    assertThat(warning.get()).contains("stuck: 1", admin.email, "550 relay <b>not</b> permitted");

    smtp.reply("RCPT", "250 ok");
    Eventually.holds("it has gone out", () -> warning.get().isEmpty());
    assertThat(smtp.heard).contains("DATA");
  }

  private Server useSmtp() {
    return server
        .set("KEYWARD_SMTP_URL", smtp.url(""))
        .set("KEYWARD_MAIL_FROM", "login@example.org");
  }
}
