package dev.keyward.adapter.web.secondfactor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.OpenToEnrol;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.secondfactor.AuthenticatorApps;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.net.URLEncoder;

/** Sets up and removes the authenticator app. */
@PageRoutes
@OpenToEnrol
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AuthenticatorAppController {
  private static final String APP = "/Account/Manage/AuthenticatorApp";

  private final AuthenticatorApps apps;
  private final Safeguards safeguards;
  private final RemoveWayIn remove;
  private final SecondFactorPage overview;
  private final IdentityCheck identityCheck;
  private final Replies replies;
  private final Site site;

  AuthenticatorAppController(
      AuthenticatorApps apps,
      Safeguards safeguards,
      RemoveWayIn remove,
      SecondFactorPage overview,
      IdentityCheck identityCheck,
      Replies replies,
      Site site) {
    this.apps = apps;
    this.safeguards = safeguards;
    this.remove = remove;
    this.overview = overview;
    this.identityCheck = identityCheck;
    this.replies = replies;
    this.site = site;
  }

  /** Asks who it is before the secret is shown, since a code would not outlast the question. */
  @Post(APP + "/Setup")
  HttpResponse<?> offer(Visit asked) {
    return identityCheck.before(
        asked, visit -> replies.page(visit, setupPage(visit, apps.offer(visit.user()))));
  }

  @Post(APP)
  HttpResponse<?> add(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            apps.reopen(visit.user(), visit.form().get("setup"))
                .either(
                    setup -> add(visit, setup),
                    refusal -> replies.page(visit, overview.of(visit).refusing(refusal))));
  }

  @Post(APP + "/Remove")
  HttpResponse<?> remove(Visit asked) {
    return identityCheck.before(
        asked, visit -> overview.after(visit, remove.app(visit.user(), visit.browser())));
  }

  private MutableHttpResponse<?> add(Visit visit, AuthenticatorApps.Setup setup) {
    return safeguards
        .turnSecondFactorOnWith(
            visit.user(),
            () ->
                apps.add(
                    visit.user(),
                    setup,
                    new SecondFactorProof.Code(Inputs.code(visit.form())),
                    visit.browser()),
            visit.browser())
        .either(
            account -> overview.onward(visit),
            refusal -> replies.page(visit, setupPage(visit, setup).refusing(refusal)));
  }

  private Page setupPage(Visit visit, AuthenticatorApps.Setup setup) {
    String key = setup.totp().setupKey();
    String issuer = encode(site.name());
    String uri =
        "otpauth://totp/"
            + issuer
            + ":"
            + encode(visit.user().account().email().text())
            + "?secret="
            + key
            + "&issuer="
            + issuer;
    return Page.of("secondfactor/app")
        .with("setup", setup.sealed())
        .with("setupKey", key.replaceAll("(.{4})(?=.)", "$1 "))
        .with("uri", uri)
        .with(
            "back",
            visit.mustEnrol() ? ReturnUrl.carry(Routes.ENROL, visit, site) : SecondFactorPage.PATH)
        .with("qr", QrCode.of(uri));
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
