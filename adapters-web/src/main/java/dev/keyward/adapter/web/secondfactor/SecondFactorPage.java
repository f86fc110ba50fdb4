package dev.keyward.adapter.web.secondfactor;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.page.Visit;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;

/** The overview that every change to a second factor returns to. */
@Singleton
final class SecondFactorPage {
  static final String PATH = "/Account/Manage/SecondFactor";

  private final WaysInLookup waysIn;
  private final Replies replies;

  SecondFactorPage(WaysInLookup waysIn, Replies replies) {
    this.waysIn = waysIn;
    this.replies = replies;
  }

  Page of(Visit visit) {
    WaysIn ways = waysIn.of(visit.user().account());
    return Page.of("secondfactor/manage")
        .with("section", "second-factor")
        .with("on", ways.secondFactorIsOn())
        .with("required", ways.policy().secondFactor() == SecondFactorPolicy.REQUIRED)
        .with("hasApp", ways.hasApp())
        .with("keys", ways.keys().size())
        .with("hasCodes", ways.recoveryCodes() > 0)
        .with("autostart", visit.query().has(CeremonyForm.START));
  }

  MutableHttpResponse<?> after(Visit visit, Outcome<?> change) {
    return replies.redirectOr(visit, change, PATH, Notice.SECOND_FACTOR_SAVED, () -> of(visit));
  }
}
