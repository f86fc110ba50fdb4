package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.forwardauth.Handover;
import dev.keyward.application.forwardauth.HostGuard;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** The route that a proxy asks before each request to a guarded host. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class VerifyController {
  /**
   * A path on the guarded host. The proxy asks about it like any other, so the app never sees it.
   */
  static final String CALLBACK = "/.keyward/callback?code=";

  private final HostGuard guard;
  private final Handover handover;
  private final Randomness randomness;
  private final Replies replies;
  private final Site site;

  VerifyController(
      HostGuard guard, Handover handover, Randomness randomness, Replies replies, Site site) {
    this.guard = guard;
    this.handover = handover;
    this.randomness = randomness;
    this.replies = replies;
    this.site = site;
  }

  @Get("/auth/verify")
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> verify(Visit visit) {
    return ProxyHeaders.askedFor(visit.request().getHeaders())
        .either(
            url -> url.target().startsWith(CALLBACK) ? arrive(visit, url) : check(visit, url),
            refusal -> deny(visit, refusal));
  }

  private HttpResponse<?> check(Visit visit, AppUrl url) {
    AppCookies cookies = new AppCookies(visit.request(), url);
    return guard
        .verify(url, cookies.pass())
        .either(
            account -> ProxyHeaders.identify(account, HttpResponse.ok()),
            refusal ->
                refusal.reason() == ForwardAuthRefusal.NO_PASS
                    ? toLogin(visit, cookies)
                    : deny(visit, new Refusal(refusal.reason(), url.origin())));
  }

  /** An existing state is kept, so that several tabs can be on their way at once. */
  private HttpResponse<?> toLogin(Visit visit, AppCookies cookies) {
    Token state = cookies.state().orElseGet(randomness::token);
    return sendTo(visit, site.origin() + EnterController.address(cookies.url(), state.digest()))
        .cookie(cookies.stateCookie(state));
  }

  private HttpResponse<?> arrive(Visit visit, AppUrl url) {
    AppCookies cookies = new AppCookies(visit.request(), url);
    return cookies
        .state()
        .map(state -> handover.finish(url.target().substring(CALLBACK.length()), url, state))
        .orElseGet(() -> Outcome.refused(ForwardAuthRefusal.HANDOVER_INVALID))
        .either(
            arrived ->
                sendTo(visit, arrived.destination().text())
                    .cookie(cookies.passCookie(arrived.pass())),
            // Someone who is already in has only gone back, or opened the address again.
            refusal ->
                guard
                    .verify(url, cookies.pass())
                    .either(
                        account -> sendTo(visit, url.origin() + "/"),
                        noPass -> deny(visit, refusal)));
  }

  /** nginx takes only 401 and makes the redirect itself; Caddy and Traefik pass ours on. */
  private static MutableHttpResponse<?> sendTo(Visit visit, String location) {
    return HttpResponse.status(
            visit.query().has("redirect") ? HttpStatus.FOUND : HttpStatus.UNAUTHORIZED)
        .header(HttpHeaders.LOCATION, location);
  }

  /** Plain text, since it is shown on the guarded host, where Keyward's stylesheet is not. */
  private HttpResponse<?> deny(Visit visit, Refusal refusal) {
    return replies.textRefusal(visit, HttpStatus.FORBIDDEN, refusal);
  }
}
