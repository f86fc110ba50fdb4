package dev.keyward.adapter.web.signup;

import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.application.mail.LinkAddresses;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Remembers, in cookies, what the pages after registering need to know. */
@Singleton
final class PendingSignUp {
  private static final String TRIAL_LINK = "trial-link";
  private static final String RETURN_URL = "sign-up-return";
  private static final int COOKIE_ROOM = 3500;

  private final SiteCookies cookies;
  private final LinkAddresses links;
  private final Site site;

  PendingSignUp(SiteCookies cookies, LinkAddresses links, Site site) {
    this.cookies = cookies;
    this.links = links;
    this.site = site;
  }

  MutableHttpResponse<?> remember(Visit visit, Token link, MutableHttpResponse<?> response) {
    Duration lifetime = LinkPurpose.CONFIRM_SIGN_UP.lifetime();
    if (site.mail() == Site.MailMode.TRIAL) {
      response.cookie(cookies.of(TRIAL_LINK, link.text()).maxAge(lifetime));
    }
    ReturnUrl.of(visit, site)
        .ifAccepted()
        .map(path -> Bytes.utf8(path).toBase64Url())
        .filter(encoded -> !encoded.isEmpty() && encoded.length() < COOKIE_ROOM)
        .ifPresent(encoded -> response.cookie(cookies.of(RETURN_URL, encoded).maxAge(lifetime)));
    return response;
  }

  Optional<URI> trialLink(Visit visit) {
    return cookies
        .read(visit.request(), TRIAL_LINK)
        .filter(cookie -> site.mail() == Site.MailMode.TRIAL)
        .flatMap(Token::parse)
        .map(token -> links.of(LinkPurpose.CONFIRM_SIGN_UP, token));
  }

  /** Unchecked: whoever follows it checks it. */
  String returnUrl(Visit visit) {
    return cookies
        .read(visit.request(), RETURN_URL)
        .flatMap(Bytes::fromBase64Url)
        .map(Bytes::toUtf8)
        .orElse("");
  }

  MutableHttpResponse<?> forget(MutableHttpResponse<?> response) {
    return response.cookie(cookies.removal(TRIAL_LINK)).cookie(cookies.removal(RETURN_URL));
  }
}
