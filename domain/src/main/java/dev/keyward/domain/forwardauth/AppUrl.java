package dev.keyward.domain.forwardauth;

import dev.keyward.domain.account.DomainName;
import dev.keyward.domain.common.Outcome;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address at a guarded app. It is rebuilt from checked parts, so no parser reads another host
 * into it than this one did.
 *
 * @param port "" or a colon and a number
 * @param target the path and query, exactly as asked for
 */
public record AppUrl(String scheme, String host, String port, String target) {
  private static final int MAX_RETURN_LENGTH = 4000;
  private static final Pattern URL =
      Pattern.compile("(?i)(https?)://([^/?#:@\\\\]+)(:[0-9]{1,5})?(/[!-~]*)?");

  public static Outcome<AppUrl> parse(String text) {
    return Outcome.of(
        steps -> {
          Matcher parts = URL.matcher(text);
          steps.require(parts.matches(), ForwardAuthRefusal.URL_INVALID);
          String scheme = parts.group(1).toLowerCase(Locale.ROOT);
          String port = Objects.requireNonNullElse(parts.group(3), "");
          String host =
              steps.take(DomainName.toAscii(parts.group(2)), ForwardAuthRefusal.URL_INVALID);
          return new AppUrl(
              scheme,
              host,
              port.equals(scheme.equals("https") ? ":443" : ":80") ? "" : port,
              Objects.requireNonNullElse(parts.group(4), "/"));
        });
  }

  /** Where a login returns to. A longer address would outgrow what proxies take on the way. */
  public AppUrl toReturnTo() {
    return text().length() <= MAX_RETURN_LENGTH ? this : frontPage();
  }

  public AppUrl frontPage() {
    return new AppUrl(scheme, host, port, "/");
  }

  public boolean isHttps() {
    return scheme.equals("https");
  }

  public String origin() {
    return scheme + "://" + host + port;
  }

  public String text() {
    return origin() + target;
  }
}
