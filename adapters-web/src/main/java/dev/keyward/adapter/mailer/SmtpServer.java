package dev.keyward.adapter.mailer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where mail is handed over, as {@code KEYWARD_SMTP_URL} names it. */
public record SmtpServer(String host, int port, Tls tls, Optional<Login> login) {
  /** How the connection is protected. */
  public enum Tls {
    /** From the first byte. */
    IMPLICIT,
    /** By an upgrade, without which nothing is sent. */
    STARTTLS,
    /** By an upgrade where that works. Only for loopback, where nobody can listen in. */
    IF_OFFERED,
    OFF
  }

  /** What the server wants before it takes mail. */
  public record Login(String user, String password) {
    @Override
    public String toString() {
      return "Login[" + user + "]";
    }
  }

  // Not java.net.URI: it refuses the underscores in container names, and its errors quote the URL.
  private static final Pattern URL =
      Pattern.compile(
          "(?i)(?<scheme>smtps?)://(?:(?<login>.*)@)?(?<host>\\[[0-9a-f:.]+]|[\\w.-]+)(?::(?<port>[^/?]*))?/?(?:\\?(?<query>.*))?");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|::1|127(\\.\\d{1,3}){3}");
  private static final int MAX_PORT = 65_535;

  /**
   * A fault's message quotes no part of the URL: in a mistyped one, any part may be the password.
   */
  public static SmtpServer parse(String url) {
    Matcher parts = URL.matcher(url.strip());
    if (!parts.matches()) {
      throw fault(
          "is not an SMTP address; write smtp://user:password@host:587, or smtps:// for port 465");
    }
    String host = parts.group("host").replace("[", "").replace("]", "").toLowerCase(Locale.ROOT);
    Tls tls =
        tls(parts.group("scheme"), host, Objects.requireNonNullElse(parts.group("query"), ""));
    int port =
        Optional.ofNullable(parts.group("port"))
            .map(SmtpServer::port)
            .orElse(tls == Tls.IMPLICIT ? 465 : 587);
    return new SmtpServer(
        host, port, tls, Optional.ofNullable(parts.group("login")).map(SmtpServer::login));
  }

  private static Tls tls(String scheme, String host, String query) {
    boolean off = query.equalsIgnoreCase("tls=off");
    if (!off && !query.isEmpty()) {
      throw fault("has an unknown option; the only one is ?tls=off");
    }
    if (scheme.equalsIgnoreCase("smtps")) {
      if (off) {
        throw fault("has both smtps:// and ?tls=off; drop the option, or use smtp://");
      }
      return Tls.IMPLICIT;
    }
    if (off) {
      return Tls.OFF;
    }
    return isLoopback(host) ? Tls.IF_OFFERED : Tls.STARTTLS;
  }

  static boolean isLoopback(String host) {
    return LOOPBACK.matcher(host).matches();
  }

  SmtpServer with(Tls other) {
    return new SmtpServer(host, port, other, login);
  }

  private static int port(String text) {
    int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > MAX_PORT) {
      throw fault("has a wrong port; use a number from 1 to " + MAX_PORT + ", or leave it out");
    }
    return port;
  }

  private static Login login(String text) {
    int colon = text.indexOf(':');
    if (colon < 1 || colon == text.length() - 1) {
      throw fault("has half a login; write user:password@ before the host, or neither");
    }
    return new Login(decode(text.substring(0, colon)), decode(text.substring(colon + 1)));
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException quotesThePassword) {
      throw fault("has a stray % in its user or password; write it as %25");
    }
  }

  private static IllegalArgumentException fault(String faultAndCure) {
    return new IllegalArgumentException("KEYWARD_SMTP_URL " + faultAndCure + ".");
  }
}
