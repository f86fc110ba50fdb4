package dev.keyward.adapter.web.recovery;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.recoverycode.RecoveryCode;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.List;

/** Recovery codes, and whether mail may recover the account. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class RecoveryOptionsController {
  private static final String PATH = "/Account/Manage/Recovery";

  private final RecoveryCodes codes;
  private final Safeguards safeguards;
  private final WaysInLookup waysIn;
  private final IdentityCheck identityCheck;
  private final Replies replies;

  RecoveryOptionsController(
      RecoveryCodes codes,
      Safeguards safeguards,
      WaysInLookup waysIn,
      IdentityCheck identityCheck,
      Replies replies) {
    this.codes = codes;
    this.safeguards = safeguards;
    this.waysIn = waysIn;
    this.identityCheck = identityCheck;
    this.replies = replies;
  }

  @Get(PATH)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Get(Routes.RECOVERY_CODES)
  HttpResponse<?> offerCodes(Visit visit) {
    return replies.page(visit, Page.of("recovery/offer-codes"));
  }

  @Post(Routes.RECOVERY_CODES)
  HttpResponse<?> createCodes(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            replies.page(
                visit,
                codes
                    .create(visit.user(), visit.browser())
                    .either(fresh -> showing(fresh), refusal -> page(visit).refusing(refusal))));
  }

  @Post(PATH + "/MailOn")
  HttpResponse<?> turnMailOn(Visit asked) {
    return identityCheck.before(
        asked, visit -> after(visit, safeguards.turnMailRecoveryOn(visit.user(), visit.browser())));
  }

  @Post(PATH + "/MailOff")
  HttpResponse<?> turnMailOff(Visit asked) {
    return identityCheck.before(
        asked,
        visit -> after(visit, safeguards.turnMailRecoveryOff(visit.user(), visit.browser())));
  }

  private MutableHttpResponse<?> after(Visit visit, Outcome<Account> change) {
    return replies.redirectOr(visit, change, PATH, Notice.MAIL_RECOVERY_SAVED, () -> page(visit));
  }

  private Page page(Visit visit) {
    WaysIn ways = waysIn.of(visit.user().account());
    return Page.of("recovery/manage")
        .with("section", "recovery")
        .with("codesLeft", ways.recoveryCodes())
        .with("codesImported", waysIn.hasImportedCodes(ways.account()))
        .with("codesRunLow", ways.codesRunLow())
        .with(
            "codesUntrusted",
            ways.areGuardedByPasskey()
                && ways.recoveryCodes() > 0
                && ways.untrusted().contains(Ref.RECOVERY_CODES))
        .with("byMail", !ways.account().has(AccountFlag.NO_MAIL_RECOVERY));
  }

  static Page showing(List<RecoveryCode> fresh) {
    return Page.of("recovery/codes").with("codes", fresh.stream().map(RecoveryCode::text).toList());
  }
}
