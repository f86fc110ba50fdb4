package dev.keyward.domain.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address of an app. It is read here, since {@link URI} finds no host in a name with an
 * underscore.
 *
 * @param host in lower case; "" where the scheme is an app's own
 * @param rest all that follows the host and the port
 */
record AppAddress(String scheme, String host, String rest) {
  private static final int MAX_LENGTH = 500;
  private static final int MAX_PORT = 65_535;
  private static final Pattern WEB =
      Pattern.compile(
          "(https?)://([\\w-]+(?:\\.[\\w-]+)*\\.?|\\[[0-9A-Fa-f:.]+])(?::([0-9]{1,5}))?([/?].*)?");
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Pattern LOCAL_NETWORK =
      Pattern.compile(
          "(10|127|192\\.168|172\\.(1[6-9]|2[0-9]|3[01]))(\\.[0-9]{1,3}){2,3}|\\[f[cd][0-9a-f]{2}:.*|[a-z][\\w-]*|.+\\.(local|lan|internal|home\\.arpa)");

  /** A browser would run or fetch these itself, instead of handing them to an app. */
  private static final Set<String> BROWSERS_OWN =
      Set.of(
          "about",
          "blob",
          "chrome",
          "content",
          "data",
          "file",
          "filesystem",
          "ftp",
          "http",
          "https",
          "intent",
          "jar",
          "javascript",
          "vbscript",
          "view-source",
          "ws",
          "wss");

  static Optional<AppAddress> parse(String text) {
    if (text.length() > MAX_LENGTH || !text.matches("[!-~&&[^*#]]+")) {
      return Optional.empty();
    }
    try {
      URI uri = new URI(text);
      Matcher web = WEB.matcher(text);
      if (web.matches()) {
        return Optional.of(
                new AppAddress(
                    web.group(1),
                    web.group(2).toLowerCase(Locale.ROOT),
                    Objects.requireNonNullElse(web.group(4), "")))
            .filter(address -> web.group(3) == null || Integer.parseInt(web.group(3)) <= MAX_PORT);
      }
      return Optional.ofNullable(uri.getScheme())
          .filter(
              scheme -> !uri.isOpaque() && !BROWSERS_OWN.contains(scheme.toLowerCase(Locale.ROOT)))
          .filter(scheme -> !Objects.requireNonNullElse(uri.getRawAuthority(), "").contains("@"))
          .map(scheme -> new AppAddress(scheme, "", text.substring(scheme.length())));
    } catch (URISyntaxException notAUri) {
      return Optional.empty();
    }
  }

  boolean isWeb() {
    return !host.isEmpty();
  }

  /**
   * https, http on the user's own machine, or a scheme that is named after the app's domain (RFC
   * 8252).
   */
  boolean isSafe() {
    return isWeb()
        ? scheme.equals("https") || LOOPBACK.contains(host) || host.endsWith(".localhost")
        : scheme.contains(".");
  }

  boolean isAcceptable(boolean plainHttpAnywhere) {
    return isSafe() || !isWeb() || plainHttpAnywhere || LOCAL_NETWORK.matcher(host).matches();
  }

  /** A native app listens on whichever port is free (RFC 8252, 7.3). */
  boolean takesAnyPort() {
    return scheme.equals("http") && LOOPBACK.contains(host);
  }
}
