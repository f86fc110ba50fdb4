package dev.keyward.bootstrap.settings;

import static dev.keyward.bootstrap.settings.SettingException.missing;

import dev.keyward.adapter.mailer.MailTexts;
import dev.keyward.adapter.mailer.OAuthClient;
import dev.keyward.adapter.mailer.SmtpAccess;
import dev.keyward.adapter.mailer.SmtpMailer;
import dev.keyward.adapter.mailer.SmtpServer;
import dev.keyward.adapter.verifier.Roots;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where mail is handed over, and in whose name. */
public record MailSettings(SmtpAccess access, String from) {
  private static final String URL = "KEYWARD_SMTP_URL";
  private static final String FROM = "KEYWARD_MAIL_FROM";
  private static final String CA = "KEYWARD_SMTP_CA_FILE";
  private static final String OAUTH = "KEYWARD_SMTP_OAUTH_";

  static Optional<MailSettings> from(Variables variables) {
    Optional<String> sender = variables.parsed(FROM, SmtpMailer::checkSender);
    Optional<SmtpServer> server = variables.parsed(URL, SmtpServer::parse);
    List<X509Certificate> authorities =
        variables
            .parsed(CA, file -> Roots.read(Variables.path(file)).certificates())
            .orElse(List.of());
    Optional<OAuthClient> oauth = oauth(variables);
    if (server.isEmpty()) {
      if (!authorities.isEmpty() || oauth.isPresent()) {
        throw missing(URL, oauth.isPresent() ? OAUTH + "TOKEN_URL" : CA, "the mail server");
      }
      return Optional.empty();
    }
    if (oauth.isPresent() && server.get().login().isPresent()) {
      throw new SettingException(
          URL, "has a login, though " + OAUTH + "TOKEN_URL is set. Use one way to log in.");
    }
    return Optional.of(
        new MailSettings(
            new SmtpAccess(server.get(), authorities, oauth),
            sender.orElseThrow(() -> missing(FROM, URL, "an address such as login@example.org"))));
  }

  public SmtpMailer mailer(MailTexts texts) {
    return new SmtpMailer(access, from, texts);
  }

  private static Optional<OAuthClient> oauth(Variables variables) {
    Optional<String> anyGiven =
        Stream.of("TOKEN_URL", "CLIENT_ID", "CLIENT_SECRET", "SCOPE", "USER")
            .map(part -> OAUTH + part)
            .filter(name -> variables.text(name).isPresent())
            .findFirst();
    return anyGiven.map(
        given ->
            new OAuthClient(
                variables
                    .parsed(OAUTH + "TOKEN_URL", OAuthClient::parseTokenUrl)
                    .orElseThrow(() -> missing(OAUTH + "TOKEN_URL", given, "the token endpoint")),
                variables
                    .text(OAUTH + "CLIENT_ID")
                    .orElseThrow(() -> missing(OAUTH + "CLIENT_ID", given, "the client's id")),
                variables
                    .text(OAUTH + "CLIENT_SECRET")
                    .orElseThrow(
                        () -> missing(OAUTH + "CLIENT_SECRET", given, "the client's secret")),
                variables.text(OAUTH + "SCOPE").orElse(OAuthClient.MICROSOFT_SCOPE),
                variables.text(OAUTH + "USER")));
  }
}
