package dev.keyward.adapter.web.forwardauth;

import dev.keyward.application.common.Randomness;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.forwardauth.AppUrl;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cookies that live on a guarded host. The proxy passes them on in both directions. */
record AppCookies(HttpRequest<?> request, AppUrl url) {
  /** What ties a login to this browser, under its cookie's name. */
  record State(String name, Token token) {}

  private static final String PASS = "pass";
  private static final String SHARED_STATE = "state";
  private static final Pattern STATE = Pattern.compile(SHARED_STATE + "(-[\\w-]{8})?");

  String pass() {
    return request.getCookies().findCookie(prefix() + PASS).map(Cookie::getValue).orElse("");
  }

  List<Token> stateTokens() {
    return states().map(State::token).toList();
  }

  /**
   * Tabs that load at once see no cookie yet, and under one name would overwrite each other's. So a
   * page gets a name of its own. Images and scripts, which come in floods, share one.
   */
  State stateToSetOutWith(Randomness randomness) {
    boolean page = isNavigation();
    return states()
        .filter(state -> !page || !state.name().equals(SHARED_STATE))
        .findFirst()
        .orElseGet(
            () ->
                new State(
                    page ? SHARED_STATE + "-" + randomness.bytes(6).toBase64Url() : SHARED_STATE,
                    randomness.token()));
  }

  /** It lasts until the browser closes; a remembered session then gets a new one unnoticed. */
  Cookie passCookie(String pass) {
    return cookie(PASS, pass);
  }

  Cookie noPassCookie() {
    return cookie(PASS, "").maxAge(0);
  }

  Cookie stateCookie(State state) {
    return cookie(state.name(), state.token().text());
  }

  /** Over plain http, browsers send no Sec-Fetch headers. */
  private boolean isNavigation() {
    HttpHeaders headers = request.getHeaders();
    return headers.getAll("Sec-Fetch-Mode").contains("navigate")
        || headers.findFirst(HttpHeaders.ACCEPT).orElse("").startsWith("text/html");
  }

  private Stream<State> states() {
    return request.getCookies().getAll().stream()
        .filter(cookie -> cookie.getName().startsWith(prefix()))
        .flatMap(
            cookie ->
                Token.parse(cookie.getValue())
                    .map(token -> new State(cookie.getName().substring(prefix().length()), token))
                    .stream())
        .filter(state -> STATE.matcher(state.name()).matches());
  }

  private Cookie cookie(String name, String value) {
    return Cookie.of(prefix() + name, value)
        .path("/")
        .httpOnly(true)
        .secure(url.isHttps())
        .sameSite(SameSite.Lax);
  }

  private String prefix() {
    return url.isHttps() ? "__Host-keyward-" : "keyward-";
  }
}
