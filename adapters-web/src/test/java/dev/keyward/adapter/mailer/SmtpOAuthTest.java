package dev.keyward.adapter.mailer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.mail.Mailer.Attempt;
import dev.keyward.application.mail.Mailer.Delivery;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpOAuthTest {
  @AutoClose private final ScriptedSmtpServer server;
  @AutoClose private final MockTokenEndpoint endpoint;
  private final SmtpMailer mailer;

  SmtpOAuthTest() throws IOException {
    server = new ScriptedSmtpServer();
    endpoint = new MockTokenEndpoint();
    server.reply("EHLO", "250-hello\r\n250 AUTH LOGIN XOAUTH2");
    OAuthClient client =
        new OAuthClient(
            OAuthClient.parseTokenUrl(endpoint.url()),
            "the-client",
            "s3cr3t+&",
            OAuthClient.MICROSOFT_SCOPE,
            Optional.empty());
    mailer = Mails.mailer(new SmtpAccess(server.address(), List.of(), Optional.of(client)));
  }

  @Test
  void logsInAsTheSenderAndKeepsTheTokenWhileItLasts() {
    assertThat(List.of(send(), send())).map(Attempt::delivery).containsOnly(Delivery.SENT);

    assertThat(server.logins())
        .hasSize(2)
        .containsOnly("user=login@example.org\1auth=Bearer t0ken-1\1\1");
    assertThat(endpoint.forms).hasSize(1);
    assertThat(endpoint.forms.get(0).split("&"))
        .containsExactlyInAnyOrder(
            "grant_type=client_credentials",
            "client_id=the-client",
            "client_secret=s3cr3t%2B%26",
            "scope=https%3A%2F%2Foutlook.office365.com%2F.default");
  }

  @Test
  void aTokenThatIsAboutToExpireIsNotUsedAgain() {
    endpoint.body = endpoint.body.replace("3599", "\"30\"");

    send();
    send();

    assertThat(server.logins().get(1)).contains("t0ken-2");
  }

  @Test
  void norIsOneThatTheServerRefused() {
    server.reply("AUTH", "535 5.7.3 Authentication unsuccessful for t0ken-1");
    Attempt refused = send();
    server.reply("AUTH", "235 welcome");

    assertThat(refused.delivery()).isEqualTo(Delivery.DEFERRED);
    assertThat(refused.answer()).contains("535 5.7.3", "may send as").doesNotContain("t0ken");
    assertThat(send().delivery()).isEqualTo(Delivery.SENT);
    assertThat(server.logins().get(1)).contains("t0ken-2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400 | {"error":"invalid_client","error_description":"AADSTS7000215: s3cr3t+& is wrong.\\r\\nTrace ID: 1"} | HTTP 400 invalid_client AADSTS7000215
      401 | {"error":"invalid_client","error_description":"AADSTS7000222: expired"} | HTTP 401 invalid_client AADSTS7000222
      503 | <html>busy</html> | HTTP 503
      307 | {} | HTTP 307
      200 | {"access_token":"t0ken-1"} | no access token
      200 | <html>a portal</html> | no access token
      """)
  void withoutATokenMailWaitsAndTheAnswerSaysWhy(int status, String body, String words) {
    endpoint.status = status;
    endpoint.body = body;

    Attempt attempt = send();

    assertThat(attempt.delivery()).isEqualTo(Delivery.DEFERRED);
    assertThat(attempt.answer()).contains(words).doesNotContain("s3cr3t", "t0ken");
    assertThat(endpoint.forms).hasSize(1);
    assertThat(server.heard).isEmpty();
  }

  private Attempt send() {
    return mailer.attempt(Mails.confirmation("owner@example.org"));
  }
}
