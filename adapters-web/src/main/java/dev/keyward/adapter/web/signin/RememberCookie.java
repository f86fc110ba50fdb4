package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.application.secondfactor.RememberedBrowsers;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Spares a browser the second step. Each account has a cookie of its own, since people share
 * browsers.
 */
@Singleton
final class RememberCookie {
  private final SiteCookies cookies;

  RememberCookie(SiteCookies cookies) {
    this.cookies = cookies;
  }

  void keep(AccountId account, Token token, MutableHttpResponse<?> response) {
    response.cookie(cookies.of(nameFor(account), token.text()).maxAge(RememberedBrowsers.LIFETIME));
  }

  Optional<Token> read(Visit visit, AccountId account) {
    return cookies.read(visit.request(), nameFor(account)).flatMap(Token::parse);
  }

  private static String nameFor(AccountId account) {
    return "remembered-" + Bytes.utf8(account.toString()).sha256().slice(0, 6).toBase64Url();
  }
}
