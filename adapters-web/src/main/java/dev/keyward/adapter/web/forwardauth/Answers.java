package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.forwardauth.Handover;
import dev.keyward.application.forwardauth.HostGuard;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;

/** Answers a proxy, in whichever way it asked. */
@Singleton
final class Answers {
  /**
   * Paths on the guarded host. The proxy asks about them like any other, so the app never sees
   * them.
   */
  static final String CALLBACK = "/.keyward/callback?code=";

  private static final String LOGIN = "/.keyward/login";
  private static final String LOGOUT = "/.keyward/logout";

  private final HostGuard guard;
  private final Handover handover;
  private final IdentityHeaders identity;
  private final Randomness randomness;
  private final Replies replies;
  private final Site site;

  Answers(
      HostGuard guard,
      Handover handover,
      IdentityHeaders identity,
      Randomness randomness,
      Replies replies,
      Site site) {
    this.guard = guard;
    this.handover = handover;
    this.identity = identity;
    this.randomness = randomness;
    this.replies = replies;
    this.site = site;
  }

  HttpResponse<?> to(Visit visit, Outcome<Question> asked) {
    return asked.either(
        question ->
            guard
                .hostOf(question.url())
                .either(
                    host -> answer(question, host), refusal -> deny(question, refusal.reason())),
        refusal -> deny(visit, refusal));
  }

  private HttpResponse<?> answer(Question question, ListedHost host) {
    String target = question.url().target();
    HostOptions options = host.options();
    boolean open =
        options.isPublic(question.url()) || (options.passesPreflights() && question.isPreflight());
    if (IdentityHeaders.hasLookalike(question.headers())
        || ((open || options.sendsNames()) && IdentityHeaders.hasName(question.headers()))) {
      return deny(question, ForwardAuthRefusal.FORGED_HEADER);
    }
    if (target.startsWith(CALLBACK)) {
      return arrive(question, host);
    }
    String path = target.split("\\?", 2)[0];
    if (path.equals(LOGIN)) {
      return toLogin(question, question.url().frontPage());
    }
    if (path.equals(LOGOUT)) {
      return question
          .sendTo(site.origin() + LeaveController.address(question.url()))
          .cookie(question.cookies().noPassCookie());
    }
    if (open) {
      return IdentityHeaders.ofNobody();
    }
    return guard
        .verify(host, question.url(), question.cookies().pass())
        .either(
            account -> identity.of(account, options),
            refusal -> turnAway(question, refusal.reason()));
  }

  private HttpResponse<?> turnAway(Question question, Reason reason) {
    if (reason != ForwardAuthRefusal.NO_PASS && reason != ForwardAuthRefusal.PASSKEY_NEEDED) {
      return deny(question, reason);
    }
    return question.looksLikePreflight()
        ? deny(question, ForwardAuthRefusal.PREFLIGHT)
        : toLogin(question, question.url());
  }

  private HttpResponse<?> toLogin(Question question, AppUrl destination) {
    AppCookies.State state = question.cookies().stateToSetOutWith(randomness);
    return question
        .sendTo(site.origin() + EnterController.address(destination, state.token().digest()))
        .cookie(question.cookies().stateCookie(state));
  }

  private HttpResponse<?> arrive(Question question, ListedHost host) {
    AppUrl url = question.url();
    AppCookies cookies = question.cookies();
    return handover
        .finish(url.target().substring(CALLBACK.length()), url, cookies.stateTokens())
        .either(
            arrived ->
                question
                    .sendTo(arrived.destination().text())
                    .cookie(cookies.passCookie(arrived.pass())),
            // Someone who is already in has only gone back, or opened the address again.
            refusal ->
                guard
                    .verify(host, url, cookies.pass())
                    .either(
                        account -> question.sendTo(url.frontPage().text()),
                        noPass -> deny(question, refusal.reason())));
  }

  private HttpResponse<?> deny(Question question, Reason reason) {
    return deny(question.visit(), new Refusal(reason, question.url().origin()));
  }

  /** Plain text, since it is shown on the guarded host, where Keyward's stylesheet is not. */
  private HttpResponse<?> deny(Visit visit, Refusal refusal) {
    return replies.textRefusal(visit, HttpStatus.FORBIDDEN, refusal);
  }
}
