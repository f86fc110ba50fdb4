package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.openid.connect.sdk.Prompt;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.RefusalLog;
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
import dev.keyward.domain.common.Refusal;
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
import java.time.Instant;
import java.util.Map;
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
    Callback callback = Callback.of(parameters, site.origin());
    ClientId clientId = new ClientId(parameters.get("client_id").orElse(""));
    return parameters
        .withinLimit()
        .then(fitting -> authorize.recognise(clientId, callback.redirectUri()))
        .either(
            client -> {
              try {
                return answer(visit, client, AuthorizeQuery.parse(parameters, callback), callback);
              } catch (ParseException malformed) {
                return callback.send(visit, replies, errors.of(visit, malformed));
              }
            },
            refusal -> replies.problem(visit, HttpStatus.BAD_REQUEST, refusal));
  }

  private HttpResponse<?> answer(
      Visit visit, Client client, AuthorizeQuery query, Callback callback) {
    if (query.wasDenied()) {
      return callback.send(visit, replies, OAuth2Error.ACCESS_DENIED);
    }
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
                        .with("deny", denial(query, callback)));
              }
              return callback.send(visit, replies, steps.take(issue(visit, client, request)));
            });
    return outcome.either(
        response -> response, refusal -> turnAway(visit, client, query, callback, refusal));
  }

  private HttpResponse<?> turnAway(
      Visit visit, Client client, AuthorizeQuery query, Callback callback, Refusal refusal) {
    if (refusal.reason() == OidcRefusal.NOT_IN_GROUP
        && !query.prompts(Prompt.Type.NONE)
        && !visit.wantsJson()) {
      RefusalLog.write(visit, refusal);
      return replies.page(
          visit,
          Page.of("page/not-admitted")
              .status(HttpStatus.FORBIDDEN)
              .with("app", client.name())
              .with("again", query.afterLogin(time.now()))
              .with("back", denial(query, callback)));
    }
    return detour(visit, query, refusal)
        .<HttpResponse<?>>map(replies::redirect)
        .orElseGet(() -> callback.send(visit, replies, errors.of(visit, refusal)));
  }

  /** The address that tells the app "access_denied". */
  private static String denial(AuthorizeQuery query, Callback callback) {
    return callback.byForm() ? query.afterDenial() : callback.address(OAuth2Error.ACCESS_DENIED);
  }

  private Outcome<Map<String, String>> issue(
      Visit visit, Client client, AuthorizationRequest request) {
    return switch (request.answer()) {
      case CODE ->
          authorize
              .issueCode(client, request, visit.signedIn(), visit.browser())
              .map(code -> Map.of("code", code.text()));
      case ID_TOKEN ->
          authorize
              .issueIdToken(client, request, visit.signedIn(), visit.browser())
              .map(token -> Map.of("id_token", token));
    };
  }

  /** The page of ours on which the person can overcome the refusal. */
  private Optional<String> detour(Visit visit, AuthorizeQuery query, Refusal refusal) {
    Instant now = time.now();
    if (refusal.reason() == OidcRefusal.PASSKEY_NEEDED && !query.prompts(Prompt.Type.NONE)) {
      return Optional.of(ReturnUrl.append(Routes.PASSKEY_NEEDED, query.afterStepUp(now)));
    }
    if (refusal.reason() != OidcRefusal.LOGIN_NEEDED || !query.allowsLogin(visit.signedIn(), now)) {
      return Optional.empty();
    }
    String login = ReturnUrl.append(Routes.LOGIN, query.afterLogin(now));
    // A session that will not do must not make the login page move on.
    Instant since = query.loginSince(now);
    String dated =
        since.equals(Instant.EPOCH)
            ? login
            : Routes.withQuery(login, Routes.LOGIN_SINCE, Long.toString(since.toEpochMilli()));
    return Optional.of(
        query
            .parameters()
            .get("login_hint")
            .map(hint -> Routes.withQuery(dated, Routes.LOGIN_HINT, hint))
            .orElse(dated));
  }
}
