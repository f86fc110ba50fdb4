package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.waysin.WaysIn;
import jakarta.inject.Singleton;

/** The form that asks for a second factor, in a login and in a recovery. */
@Singleton
public final class SecondStepPage {
  private final WaysInLookup waysIn;

  SecondStepPage(WaysInLookup waysIn) {
    this.waysIn = waysIn;
  }

  public Page of(Account account, String action, String optionsUrl) {
    WaysIn ways = waysIn.of(account);
    return Page.of("signin/second-step")
        .with("action", action)
        .with("optionsUrl", optionsUrl)
        .with("hasKey", !ways.keys().isEmpty())
        .with("hasApp", ways.hasApp())
        .with("hasCodes", ways.recoveryCodes() > 0);
  }

  public static Outcome<SecondFactorProof> proofIn(Form form) {
    return Inputs.hasCeremony(form)
        ? CeremonyForm.credential(form).map(SecondFactorProof.Key::new)
        : Outcome.accepted(new SecondFactorProof.Code(Inputs.code(form)));
  }
}
