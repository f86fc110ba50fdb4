package dev.keyward.adapter.web.setup;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.RefusalLog;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.SessionCookie;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.setup.FirstAdmin;
import dev.keyward.application.setup.SetupLinks;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.function.UnaryOperator;

/** Makes the first admin. Without a good link it answers as an unknown address does. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
final class SetupController {
  private static final String OPTIONS = Routes.SETUP + "/Options";

  private final SetupLinks links;
  private final FirstAdmin firstAdmin;
  private final SessionCookie sessionCookie;
  private final OptionsReplies options;
  private final Replies replies;

  SetupController(
      SetupLinks links,
      FirstAdmin firstAdmin,
      SessionCookie sessionCookie,
      OptionsReplies options,
      Replies replies) {
    this.links = links;
    this.firstAdmin = firstAdmin;
    this.sessionCookie = sessionCookie;
    this.options = options;
    this.replies = replies;
  }

  @Get(Routes.SETUP)
  HttpResponse<?> show(Visit visit) {
    return form(visit, UnaryOperator.identity());
  }

  @Post(OPTIONS)
  HttpResponse<?> options(Visit visit) {
    return options.creation(
        visit,
        firstAdmin.askForPasskey(
            visit.linkCode(), Inputs.username(visit.query()), visit.browser()));
  }

  @Post(Routes.SETUP)
  HttpResponse<?> finish(Visit visit) {
    return CeremonyForm.credential(visit.form())
        .then(
            posted ->
                firstAdmin.withPasskey(
                    visit.linkCode(), Inputs.email(visit.form()), posted, visit.browser()))
        .either(
            admission ->
                sessionCookie.begin(visit, admission, () -> replies.redirect(Routes.ADMIN)),
            refusal -> form(visit, page -> page.refusing(refusal)));
  }

  private HttpResponse<?> form(Visit visit, UnaryOperator<Page> last) {
    return links
        .check(visit.linkCode())
        .either(
            code ->
                replies.page(
                    visit,
                    last.apply(
                        Page.of("setup/setup")
                            .with("code", code)
                            .with("optionsUrl", Routes.withCode(OPTIONS, code))
                            .with("email", Inputs.email(visit.form())))),
            refusal -> {
              RefusalLog.write(visit, refusal);
              throw new HttpStatusException(HttpStatus.NOT_FOUND, "No such page");
            });
  }
}
