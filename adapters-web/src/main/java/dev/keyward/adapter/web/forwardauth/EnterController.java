package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.RefusalLog;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.forwardauth.Handover;
import dev.keyward.application.forwardauth.HostGuard;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Where a visitor of a guarded host logs in, and is sent back from. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class EnterController {
  private final HostGuard guard;
  private final Handover handover;
  private final Replies replies;

  EnterController(HostGuard guard, Handover handover, Replies replies) {
    this.guard = guard;
    this.handover = handover;
    this.replies = replies;
  }

  /** In base64url, the destination survives any number of redirects without growing. */
  static String address(AppUrl destination, Bytes state) {
    return HostExit.PATH
        + "?to="
        + Bytes.utf8(destination.toReturnTo().text()).toBase64Url()
        + "&state="
        + state.toBase64Url();
  }

  @Get(HostExit.PATH)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> enter(Visit visit) {
    Bytes state = Bytes.fromBase64Url(visit.query().get("state")).orElse(Bytes.EMPTY);
    return HostExit.target(visit.query()::get)
        .either(
            url ->
                nextStop(visit, url, state)
                    .either(replies::redirect, refusal -> turnAway(visit, url, state, refusal)),
            refusal -> replies.problem(visit, HttpStatus.FORBIDDEN, refusal));
  }

  private HttpResponse<?> turnAway(Visit visit, AppUrl url, Bytes state, Refusal refusal) {
    boolean partly = refusal.reason() == ForwardAuthRefusal.NOT_IN_PATH_GROUP;
    if (visit.wantsJson() || !(partly || refusal.reason() == ForwardAuthRefusal.NOT_IN_GROUP)) {
      return replies.problem(visit, HttpStatus.FORBIDDEN, refusal);
    }
    Page page =
        Page.of("page/not-admitted").with("app", url.host()).with("again", address(url, state));
    if (partly) {
      // The page itself speaks of the whole app.
      page.refusing(refusal);
    } else {
      RefusalLog.write(visit, refusal);
    }
    return replies.page(visit, page.status(HttpStatus.FORBIDDEN));
  }

  private Outcome<String> nextStop(Visit visit, AppUrl url, Bytes state) {
    return visit
        .signedIn()
        .map(user -> onward(user, url, state))
        .orElseGet(
            () ->
                guard.hostOf(url).map(host -> ReturnUrl.append(Routes.LOGIN, address(url, state))));
  }

  private Outcome<String> onward(SignedIn user, AppUrl url, Bytes state) {
    if (state.equals(Bytes.EMPTY)) {
      // The browser did not set out from the host, so it does that now.
      return guard.hostOf(url).map(host -> url.text());
    }
    return handover
        .begin(user, url, state)
        .either(
            code -> Outcome.accepted(url.origin() + Answers.CALLBACK + code),
            refusal ->
                refusal.reason() == ForwardAuthRefusal.PASSKEY_NEEDED
                    ? Outcome.accepted(ReturnUrl.append(Routes.PASSKEY_NEEDED, address(url, state)))
                    : new Outcome.Refused<>(refusal));
  }
}
