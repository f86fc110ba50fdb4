package dev.keyward.adapter.web.profile;

import dev.keyward.adapter.web.language.PageLanguages;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.OpenToEnrol;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Takes a choice from the language picker, and returns to the page that it was on. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
final class LanguageController {
  private final PageLanguages languages;
  private final Replies replies;
  private final Site site;

  LanguageController(PageLanguages languages, Replies replies, Site site) {
    this.languages = languages;
    this.replies = replies;
    this.site = site;
  }

  @Post("/Account/Language")
  @OpenToEnrol
  HttpResponse<?> choose(Visit visit) {
    return languages
        .choose(visit, visit.form().get("language"))
        .either(
            cookie -> replies.redirect(ReturnUrl.orHome(visit, site)).cookie(cookie),
            refusal -> replies.problem(visit, HttpStatus.BAD_REQUEST, refusal));
  }
}
