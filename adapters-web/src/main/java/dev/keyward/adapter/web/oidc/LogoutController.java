package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.language.UiLocales;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.RefusalLog;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.SessionCookie;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.oidc.AppLogout;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.PlainText;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Optional;

/** The end-session endpoint. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
final class LogoutController {
  private static final String CONFIRMED = Endpoints.LOGOUT + "/confirmed";

  private final AppLogout logout;
  private final SessionCookie sessionCookie;
  private final Replies replies;

  LogoutController(AppLogout logout, SessionCookie sessionCookie, Replies replies) {
    this.logout = logout;
    this.sessionCookie = sessionCookie;
    this.replies = replies;
  }

  /**
   * Another site's POST comes without the session cookie, and the GET that follows comes with it.
   */
  @Post(Endpoints.LOGOUT)
  @CalledByApps
  HttpResponse<?> viaForm(Visit visit) {
    return Parameters.of(visit.form())
        .withinLimit()
        .either(
            parameters -> replies.redirect(parameters.on(Endpoints.LOGOUT)),
            refusal -> replies.problem(visit, HttpStatus.BAD_REQUEST, refusal));
  }

  @Get(Endpoints.LOGOUT)
  HttpResponse<?> logOut(Visit visit) {
    AppLogout.Checked request = check(visit);
    request.flaw().ifPresent(flaw -> RefusalLog.write(visit, flaw));
    return visit.signedIn().filter(request::needsConfirmationBy).isPresent()
        ? replies.page(
            visit,
            Page.of("oidc/logout").with("action", Parameters.of(visit.query()).on(CONFIRMED)))
        : finish(visit, request);
  }

  @Post(CONFIRMED)
  HttpResponse<?> confirmed(Visit visit) {
    return finish(visit, check(visit));
  }

  private AppLogout.Checked check(Visit visit) {
    Parameters parameters = Parameters.of(visit.query());
    return logout.check(
        parameters.get("id_token_hint"),
        parameters.get("client_id").map(ClientId::new),
        parameters.get("post_logout_redirect_uri"));
  }

  private HttpResponse<?> finish(Visit visit, AppLogout.Checked request) {
    // An ID token turns up in addresses and logs, so by itself it ends nothing.
    visit.signedIn().ifPresent(user -> logout.endGrant(request, user));
    Optional<String> state = Parameters.of(visit.query()).get("state");
    return sessionCookie.end(
        visit,
        () ->
            request
                .returnTo()
                .<MutableHttpResponse<?>>map(
                    uri ->
                        replies.redirect(
                            state.map(text -> Routes.withQuery(uri, "state", text)).orElse(uri)))
                .orElseGet(() -> replies.redirect(login(visit), Notice.LOGGED_OUT)));
  }

  /** The page that says so is in the language that the app asked for. */
  private static String login(Visit visit) {
    return visit
        .query()
        .filled(UiLocales.PARAMETER)
        .map(tags -> Routes.withQuery(Routes.LOGIN, UiLocales.PARAMETER, PlainText.clip(tags, 100)))
        .orElse(Routes.LOGIN);
  }
}
