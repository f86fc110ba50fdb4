package dev.keyward.adapter.web.home;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.theme.Theme;
import dev.keyward.application.home.Launcher;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.waysin.Safety;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** A person's apps, under a line on how safe their account is. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class HomeController {
  private final Launcher launcher;
  private final WaysInLookup waysIn;
  private final Theme theme;
  private final Replies replies;

  HomeController(Launcher launcher, WaysInLookup waysIn, Theme theme, Replies replies) {
    this.launcher = launcher;
    this.waysIn = waysIn;
    this.theme = theme;
    this.replies = replies;
  }

  @Get(Routes.HOME)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> show(Visit visit) {
    if (visit.signedIn().isEmpty()) {
      return replies.redirect(Routes.LOGIN);
    }
    WaysIn ways = waysIn.of(visit.user().account());
    Safety safety = waysIn.safetyOf(ways);
    return replies.page(
        visit,
        Page.of("home/home")
            .with("section", "home")
            .with("safety", KebabCase.of(safety.name()))
            .with("nextStep", pageFor(safety))
            .with("codesLeft", ways.recoveryCodes())
            .with("codesRunLow", ways.codesRunLow())
            .with(
                "apps",
                launcher.entriesFor(ways.account()).stream()
                    .map(entry -> Tiles.of(entry, theme))
                    .toList()));
  }

  private static String pageFor(Safety safety) {
    return switch (safety) {
      case NO_PASSKEY -> Routes.PASSKEYS + "?" + CeremonyForm.START;
      case NO_RECOVERY_CODES, MAIL_RECOVERY -> "/Account/Manage/Recovery";
      case PASSWORD -> "/Account/Manage/Password";
      case OUTSIDE_LOGIN -> Routes.OUTSIDE_LOGINS;
      case STRONGEST -> "";
    };
  }
}
