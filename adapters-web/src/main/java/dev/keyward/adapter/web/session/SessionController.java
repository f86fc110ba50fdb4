package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.RequestRefusal;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.session.SignedIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Who is signed in, and logging out. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class SessionController {
  private final SessionCookie sessionCookie;
  private final Replies replies;
  private final Site site;

  SessionController(SessionCookie sessionCookie, Replies replies, Site site) {
    this.site = site;
    this.sessionCookie = sessionCookie;
    this.replies = replies;
  }

  @Get("/Account/Me")
  HttpResponse<?> me(Visit visit) {
    return visit
        .signedIn()
        .<HttpResponse<?>>map(user -> replies.json(describe(user)))
        .orElseGet(
            () ->
                replies
                    .json(Map.of("error", RequestRefusal.SIGNED_OUT.code()))
                    .status(HttpStatus.UNAUTHORIZED));
  }

  @Post("/Account/Logout")
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> logOut(Visit visit) {
    return sessionCookie.end(
        visit,
        () -> replies.redirect(ReturnUrl.carry(Routes.LOGIN, visit, site), Notice.LOGGED_OUT));
  }

  private static Map<String, Object> describe(SignedIn user) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", user.id().toString());
    json.put("email", user.account().email().text());
    json.put("method", user.session().method().name().toLowerCase(Locale.ROOT));
    if (user.account().hasUnprovenAddress()) {
      json.put("emailVerified", false);
    }
    return json;
  }
}
