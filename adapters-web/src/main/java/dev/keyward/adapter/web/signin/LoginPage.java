package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.request.Destinations;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.session.Stay;
import io.micronaut.http.HttpStatus;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;

/** The login form, which names the app that the visitor is on their way to. */
@Singleton
public final class LoginPage {
  private final Destinations destinations;
  private final Site site;
  private final RelyingParty party;
  private final SignUpPolicy signUp;
  private final LoginChoices choices;
  private final Executor blocking;

  LoginPage(
      Destinations destinations,
      Site site,
      RelyingParty party,
      SignUpPolicy signUp,
      LoginChoices choices,
      @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.destinations = destinations;
    this.site = site;
    this.party = party;
    this.signUp = signUp;
    this.choices = choices;
    this.blocking = blocking;
  }

  public static Stay stay(Visit visit) {
    return visit.form().isOn("Input.RememberMe") ? Stay.REMEMBERED : Stay.THIS_VISIT;
  }

  /** Leaves the event loop only to look an app up, or to wait for the choices. */
  CompletableFuture<Page> blank(Visit visit) {
    CompletableFuture<LoginChoices.Choices> reading = choices.soon();
    return reading.thenApplyAsync(offered -> {
          Page page = page(visit, offered).reusable();
          ReturnUrl.of(visit, site)
              .ifRefused()
              .ifPresent(refusal -> page.refusing(refusal).status(HttpStatus.OK));
          return page;
        },
        destinations.leadsAway(visit) || !reading.isDone() ? blocking : Runnable::run);
  }

  public Page refusing(Visit visit, Refusal refusal) {
    boolean neverMailed = refusal.reason() == AccountRefusal.IMPORTED_UNCONFIRMED;
    return page(visit, choices.now())
        .refusing(refusal)
        .with("unconfirmed", refusal.reason() == AccountRefusal.UNCONFIRMED || neverMailed)
        .with("neverMailed", neverMailed);
  }

  Page refusingPasskey(Visit visit, Refusal refusal) {
    Page page = refusing(visit, refusal).with("autofillPaused", true);
    return refusal.reason() == PasskeyRefusal.DELETED
        ? page.with("rpId", party.id()).with("unknownCredential", refusal.detail())
        : page;
  }

  private Page page(Visit visit, LoginChoices.Choices offered) {
    Page page =
        Page.of("signin/login")
            .with(
                "email",
                visit.form().has("Input.Email")
                    ? Inputs.email(visit.form())
                    : visit.query().get(Routes.LOGIN_HINT))
            .with("byName", offered.byName())
            .with("remember", stay(visit) == Stay.REMEMBERED)
            .with("providers", offered.providers())
            .with("fresh", visit.query().has(Routes.LOGIN_SINCE) || visit.form().isOn("fresh"))
            .with("signUpOpen", !(signUp instanceof SignUpPolicy.InviteOnly))
            .with("registerUrl", ReturnUrl.carry(Routes.REGISTER, visit, site));
    destinations.of(visit).ifPresent(app -> page.with("destination", app.name()));
    return page;
  }
}
