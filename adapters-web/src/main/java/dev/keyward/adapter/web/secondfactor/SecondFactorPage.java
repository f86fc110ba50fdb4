package dev.keyward.adapter.web.secondfactor;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.secondfactor.RememberedBrowsers;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;

/** The overview that every change to a second factor returns to. */
@Singleton
final class SecondFactorPage {
  static final String PATH = "/Account/Manage/SecondFactor";

  private final WaysInLookup waysIn;
  private final RememberedBrowsers browsers;
  private final Replies replies;
  private final Site site;

  SecondFactorPage(WaysInLookup waysIn, RememberedBrowsers browsers, Replies replies, Site site) {
    this.browsers = browsers;
    this.waysIn = waysIn;
    this.replies = replies;
    this.site = site;
  }

  Page of(Visit visit) {
    WaysIn ways = waysIn.of(visit.user().account());
    return Page.of("secondfactor/manage")
        .with("section", "second-factor")
        .with("on", ways.secondFactorIsOn())
        .with("required", ways.secondFactorIsRequired())
        .with("hasApp", ways.hasApp())
        .with("keys", ways.keys().size())
        .with("hasCodes", ways.recoveryCodes() > 0)
        .with("codesLeft", ways.recoveryCodes())
        .with("codesRunLow", ways.codesRunLow())
        .with("remembered", browsers.count(visit.user().id()))
        .with("autostart", visit.query().has(CeremonyForm.START));
  }

  MutableHttpResponse<?> after(Visit visit, Outcome<?> change) {
    return change.either(
        done -> onward(visit), refusal -> replies.page(visit, of(visit).refusing(refusal)));
  }

  /**
   * Someone who had to set a factor up is on their way elsewhere, and is offered recovery codes
   * first.
   */
  MutableHttpResponse<?> onward(Visit visit) {
    return visit.mustEnrol()
        ? replies.redirect(ReturnUrl.carry(Routes.RECOVERY_CODES, visit, site))
        : replies.redirect(PATH, Notice.SECOND_FACTOR_SAVED);
  }
}
