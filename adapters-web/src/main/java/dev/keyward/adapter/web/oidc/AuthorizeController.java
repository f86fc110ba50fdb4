package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.openid.connect.sdk.Prompt;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.common.Time;
import dev.keyward.application.oidc.Authorize;
import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.oidc.OidcRefusal;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Optional;

/**
 * The authorization endpoint. The operator registers every app, so consent is asked only on
 * request.
 */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class AuthorizeController {
  private final Authorize authorize;
  private final SigningKeys keys;
  private final OAuthErrors errors;
  private final Replies replies;
  private final Site site;
  private final Time time;

  AuthorizeController(
      Authorize authorize,
      SigningKeys keys,
      OAuthErrors errors,
      Replies replies,
      Site site,
      Time time) {
    this.authorize = authorize;
    this.keys = keys;
    this.errors = errors;
    this.replies = replies;
    this.site = site;
    this.time = time;
  }

  /**
   * Another site's POST comes without the session cookie, and the GET that follows comes with it.
   */
  @Post(AuthorizeExit.PATH)
  @CalledByApps
  HttpResponse<?> viaForm(Visit visit) {
    return Parameters.of(visit.form())
        .withinLimit()
        .either(
            parameters -> replies.redirect(parameters.on(AuthorizeExit.PATH)),
            refusal -> replies.problem(visit, HttpStatus.BAD_REQUEST, refusal));
  }

  @Get(AuthorizeExit.PATH)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> authorize(Visit visit) {
    Parameters parameters = Parameters.of(visit.query());
    Callback callback =
        new Callback(
            parameters.get("redirect_uri").orElse(""), parameters.get("state"), site.origin());
    ClientId clientId = new ClientId(parameters.get("client_id").orElse(""));
    return parameters
        .withinLimit()
        .then(fitting -> authorize.recognise(clientId, callback.redirectUri()))
        .either(
            client -> {
              try {
                return answer(visit, client, AuthorizeQuery.parse(parameters), callback);
              } catch (ParseException malformed) {
                return replies.redirect(callback.with(errors.of(visit, malformed)));
              }
            },
            refusal -> replies.problem(visit, HttpStatus.BAD_REQUEST, refusal));
  }

  private HttpResponse<?> answer(
      Visit visit, Client client, AuthorizeQuery query, Callback callback) {
    Outcome<HttpResponse<?>> outcome =
        Outcome.of(
            steps -> {
              Optional<AccountId> hinted =
                  query
                      .parameters()
                      .get("id_token_hint")
                      .map(token -> steps.take(keys.readHint(token)).account());
              AuthorizationRequest request = query.toRequest(hinted, time.now());
              if (query.prompts(Prompt.Type.CONSENT)) {
                steps.take(authorize.check(client, request, visit.signedIn()));
                return replies.page(
                    visit,
                    Page.of("oidc/consent")
                        .with("app", client.name())
                        .with("allow", query.afterConsent())
                        .with("deny", callback.with(OAuth2Error.ACCESS_DENIED)));
              }
              return replies.redirect(
                  callback.with(
                      steps.take(
                          authorize.issueCode(
                              client, request, visit.signedIn(), visit.browser()))));
            });
    return outcome.either(
        response -> response,
        refusal ->
            replies.redirect(
                refusal.reason() == OidcRefusal.LOGIN_NEEDED
                        && query.allowsLogin(visit.signedIn(), time.now())
                    ? loginPage(query)
                    : callback.with(errors.of(visit, refusal))));
  }

  private String loginPage(AuthorizeQuery query) {
    String login = ReturnUrl.append(Routes.LOGIN, query.afterLogin(time.now()));
    return query
        .parameters()
        .get("login_hint")
        .map(hint -> Routes.withQuery(login, Routes.LOGIN_HINT, hint))
        .orElse(login);
  }
}
