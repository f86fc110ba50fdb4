package dev.keyward.adapter.mailer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.adapter.mailer.SmtpServer.Login;
import dev.keyward.adapter.mailer.SmtpServer.Tls;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailSettingsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      smtp://mail.example.org, mail.example.org, 587, STARTTLS
      ' SMTP://Mail.Example.org:25/ ', mail.example.org, 25, STARTTLS
      smtps://mail.example.org, mail.example.org, 465, IMPLICIT
      smtps://localhost, localhost, 465, IMPLICIT
      smtp://mail_relay:25?tls=off, mail_relay, 25, OFF
      smtp://localhost, localhost, 587, IF_OFFERED
      smtp://127.0.0.1:1025, 127.0.0.1, 1025, IF_OFFERED
      smtp://[::1]:25, ::1, 25, IF_OFFERED
      smtp://127.0.0.1.example.org, 127.0.0.1.example.org, 587, STARTTLS
      """)
  void readsAUrl(String url, String host, int port, Tls tls) {
    assertThat(SmtpServer.parse(url)).isEqualTo(new SmtpServer(host, port, tls, Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"owner%40example.org:s3cr3t%2B%2F%3A%40", "owner@example.org:s3cr3t+/:@"})
  void readsALoginAndHidesItsPassword(String login) {
    SmtpServer server = SmtpServer.parse("smtp://" + login + "@mail.example.org");
    assertThat(server.login()).contains(new Login("owner@example.org", "s3cr3t+/:@"));
    assertThat(server.toString()).contains("mail.example.org").doesNotContain("s3cr3t");
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      u:s3cr3t@example.org, not an SMTP address
      https://u:s3cr3t@example.org, not an SMTP address
      smtp://u:s3cr3t@, wrong port
      smtp://u:s3cr3t@example.org/path, not an SMTP address
      smtp://u:s3cr3t@example.org:0, wrong port
      smtp://u:s3cr3t@example.org:65536, wrong port
      smtp://s3cr3t@example.org, half a login
      smtp://u:s3cr3t%zz@example.org, %25
      smtp://example.org?password=s3cr3t, unknown option
      smtps://u:s3cr3t@example.org?tls=off, drop the option
      """)
  void namesAUrlsFaultButNeverItsPassword(String url, String fault) {
    assertThatThrownBy(() -> SmtpServer.parse(url))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageMatching("KEYWARD_SMTP_URL .*" + fault + ".*")
        .hasMessageNotContaining("s3cr3t")
        .hasNoCause();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "login@example.org",
        " Schlüssel <login@example.org> ",
        "\"Example, Inc.\" <login@example.org>",
        "login@bücher.example",
        "keyward@localhost"
      })
  void acceptsASender(String from) {
    assertThat(SmtpMailer.checkSender(from)).isEqualTo(from.strip());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "login",
        "Name <login>",
        "Name login@example.org",
        "a@example.org, b@example.org",
        "group: a@example.org;",
        "\"A\r\n B\" <a@example.org>",
        "ü@example.org"
      })
  void refusesASender(String from) {
    assertThatThrownBy(() -> SmtpMailer.checkSender(from))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageMatching("KEYWARD_MAIL_FROM .*; write .*");
  }
}
