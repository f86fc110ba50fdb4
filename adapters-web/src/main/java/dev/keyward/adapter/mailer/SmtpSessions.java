package dev.keyward.adapter.mailer;

import jakarta.mail.Session;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Properties;
import javax.net.ssl.SSLSocketFactory;

/** The mail library's settings for a server. */
final class SmtpSessions {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration TRANSFER_TIMEOUT = Duration.ofSeconds(20);

  /** The library would print its own notes past Keyward's log. Held, or the level is forgotten. */
  private static final java.util.logging.Logger LIBRARY =
      java.util.logging.Logger.getLogger("org.eclipse.angus.mail");

  static {
    LIBRARY.setLevel(java.util.logging.Level.OFF);
  }

  private final Session ascii;
  private final Session international;

  SmtpSessions(
      SmtpServer.Tls tls, SSLSocketFactory sockets, boolean oauth, String sender, URI site) {
    Properties settings = protection(tls, sockets);
    set(settings, "connectiontimeout", CONNECT_TIMEOUT.toMillis());
    set(settings, "timeout", TRANSFER_TIMEOUT.toMillis());
    set(settings, "writetimeout", TRANSFER_TIMEOUT.toMillis());
    set(settings, "quitwait", false);
    if (oauth) {
      set(settings, "auth.mechanisms", "XOAUTH2");
    }
    // Without these two, the greeting and the Message-ID give away the machine's and user's names.
    set(settings, "localhost", Objects.requireNonNullElse(site.getHost(), "localhost"));
    settings.setProperty("mail.from", sender);
    ascii = Session.getInstance(settings);

    Properties utf8 = new Properties();
    utf8.putAll(settings);
    utf8.setProperty("mail.mime.allowutf8", "true");
    international = Session.getInstance(utf8);
  }

  /** SMTPUTF8 only where it is needed, since every server on the way must then have it. */
  Session forRecipient(String address) {
    return Sender.isAscii(address) ? ascii : international;
  }

  private static Properties protection(SmtpServer.Tls tls, SSLSocketFactory sockets) {
    Properties settings = new Properties();
    set(settings, "ssl.enable", tls == SmtpServer.Tls.IMPLICIT);
    set(
        settings,
        "starttls.enable",
        tls == SmtpServer.Tls.STARTTLS || tls == SmtpServer.Tls.IF_OFFERED);
    set(settings, "starttls.required", tls == SmtpServer.Tls.STARTTLS);
    set(settings, "ssl.checkserveridentity", true);
    set(settings, "socketFactory.fallback", false);
    settings.put("mail.smtp.ssl.socketFactory", sockets);
    return settings;
  }

  private static void set(Properties settings, String name, Object value) {
    settings.setProperty("mail.smtp." + name, value.toString());
  }
}
