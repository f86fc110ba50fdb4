package dev.keyward.adapter.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.domain.common.Outcome;
import java.net.URLEncoder;
import java.util.regex.Pattern;

/** Where to go after logging in: a path on this site, or nowhere. */
public final class ReturnUrl {
  public static final String PARAMETER = "ReturnUrl";

  private static final int MAX_LENGTH = 7000;

  /**
   * Browsers read a backslash as a slash and drop tabs and line breaks, so both could hide a host.
   */
  private static final Pattern LOCAL = Pattern.compile("/(?!/)[^\\\\\\p{Cc}]*");

  private static final Pattern NEEDS_ENCODING = Pattern.compile("[^!-~]|[\"<>`{}|^]");

  private ReturnUrl() {}

  /** The visit's return URL as a path fit for a Location header; "" when it has none. */
  public static Outcome<String> of(Visit visit, Site site) {
    return parse(
        visit.form().has(PARAMETER) || visit.query().has(PARAMETER)
            ? visit.parameter(PARAMETER)
            : visit.query().get("returnUrl"),
        site.origin());
  }

  static Outcome<String> parse(String asked, String origin) {
    String path = asked.startsWith(origin + "/") ? asked.substring(origin.length()) : asked;
    String encoded =
        NEEDS_ENCODING
            .matcher(path)
            .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
    return path.isEmpty() || (LOCAL.matcher(path).matches() && encoded.length() <= MAX_LENGTH)
        ? Outcome.accepted(encoded)
        : Outcome.refused(RequestRefusal.OUTSIDE_RETURN_URL);
  }

  public static String append(String route, String returnUrl) {
    return returnUrl.isEmpty() ? route : Routes.withQuery(route, PARAMETER, returnUrl);
  }

  /** The visit's return URL if it has a good one, and else the account's first page. */
  public static String orHome(Visit visit, Site site) {
    return of(visit, site).ifAccepted().filter(path -> !path.isEmpty()).orElse(Routes.HOME);
  }

  /**
   * The login page, for someone who may not be the one whose session the browser holds: it will not
   * move on with that.
   */
  public static String loginAnew(Visit visit, String returnUrl) {
    String login = append(Routes.LOGIN, returnUrl);
    return visit
        .signedIn()
        .filter(user -> !returnUrl.isEmpty())
        .map(
            user ->
                Routes.withQuery(
                    login,
                    Routes.LOGIN_SINCE,
                    Long.toString(user.session().startedAt().toEpochMilli() + 1)))
        .orElse(login);
  }

  /** The route, with the visit's return URL if it has a good one. */
  public static String carry(String route, Visit visit, Site site) {
    return append(route, of(visit, site).ifAccepted().orElse(""));
  }
}
