package dev.keyward.adapter.mailer;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens a conversation with the mail server: TLS first, then the login. */
final class SmtpConnector {
  private static final Logger LOG = LoggerFactory.getLogger(SmtpConnector.class);

  /**
   * An open conversation.
   *
   * @param flaw what the operator asked for and did not get; empty when all is well
   */
  record Line(SMTPTransport transport, Session session, String flaw) implements AutoCloseable {
    /** A failed goodbye must not get an accepted mail sent again. */
    @Override
    public void close() {
      try {
        transport.close();
      } catch (MessagingException e) {
        LOG.debug("The SMTP connection did not close cleanly", e);
      }
    }
  }

  private static final class UpgradeFailed extends MessagingException {
    private static final long serialVersionUID = 1;

    UpgradeFailed(MessagingException cause) {
      super("STARTTLS failed", cause);
    }
  }

  private final SmtpServer server;
  private final Optional<AccessTokens> tokens;
  private final Optional<String> user;
  private final SmtpSessions sessions;
  private final Optional<SmtpSessions> unencrypted;

  SmtpConnector(SmtpAccess access, String sender, URI site) {
    // Whoever names a CA expects it to be checked, on loopback too.
    boolean insists =
        access.server().tls() == SmtpServer.Tls.IF_OFFERED && !access.authorities().isEmpty();
    SSLSocketFactory sockets = access.sockets();
    boolean oauth = access.oauth().isPresent();
    this.server = insists ? access.server().with(SmtpServer.Tls.STARTTLS) : access.server();
    this.tokens = access.oauth().map(client -> new AccessTokens(client, sockets));
    this.user =
        access
            .oauth()
            .map(client -> client.mailbox().orElse(sender))
            .or(() -> server.login().map(SmtpServer.Login::user));
    this.sessions = new SmtpSessions(server.tls(), sockets, oauth, sender, site);
    this.unencrypted =
        server.tls() == SmtpServer.Tls.IF_OFFERED
            ? Optional.of(new SmtpSessions(SmtpServer.Tls.OFF, sockets, oauth, sender, site))
            : Optional.empty();
  }

  /**
   * Local servers tend to offer TLS with a certificate that nobody trusts, and take mail without.
   */
  Line open(String recipient) throws MessagingException {
    String password =
        tokens.isPresent()
            ? tokens.get().current()
            : server.login().map(SmtpServer.Login::password).orElse(null);
    try {
      return open(sessions.forRecipient(recipient), password, "");
    } catch (UpgradeFailed failure) {
      if (unencrypted.isEmpty()) {
        throw failure;
      }
      return open(
          unencrypted.get().forRecipient(recipient),
          password,
          "TLS was left off, because the local server refused it or its certificate is not trusted: name that in"
              + " KEYWARD_SMTP_CA_FILE, or end KEYWARD_SMTP_URL with ?tls=off. ");
    }
  }

  /** A server may quote these back. */
  List<String> secrets() {
    return tokens
        .map(AccessTokens::secrets)
        .orElseGet(() -> server.login().map(SmtpServer.Login::password).stream().toList());
  }

  private Line open(Session session, @Nullable String password, String flawSoFar)
      throws MessagingException {
    SMTPTransport transport =
        new SMTPTransport(session, /* urlname= */ null) {
          @Override
          protected void startTLS() throws MessagingException {
            try {
              super.startTLS();
            } catch (MessagingException failure) {
              throw new UpgradeFailed(failure);
            }
          }
        };
    try {
      transport.connect(server.host(), server.port(), user.orElse(null), password);
    } catch (jakarta.mail.AuthenticationFailedException refused) {
      tokens.ifPresent(AccessTokens::discard);
      throw new MessagingException(
          flawSoFar
              + "The server refused the login; check "
              + (tokens.isPresent()
                  ? "that the client may send as " + user.orElse("")
                  : "the user and the password in KEYWARD_SMTP_URL"),
          refused);
    }
    boolean skipped =
        user.isPresent()
            && !transport.supportsExtension("AUTH")
            && !transport.supportsExtension("AUTH=LOGIN");
    String flaw =
        skipped
            ? "The login was skipped, because the server offers none: check the port and TLS, or"
                + " remove the login from the settings."
            : "";
    return new Line(transport, session, (flawSoFar + flaw).strip());
  }
}
