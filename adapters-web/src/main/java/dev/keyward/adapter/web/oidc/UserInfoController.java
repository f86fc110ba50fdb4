package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.oauth2.sdk.token.BearerTokenError;
import com.nimbusds.openid.connect.sdk.UserInfoErrorResponse;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.oidc.IssuedTokens;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.server.cors.CrossOrigin;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Optional;

/** The UserInfo endpoint. A token in the query is not taken, since queries end up in logs. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
@CrossOrigin(allowCredentials = false, exposedHeaders = HttpHeaders.WWW_AUTHENTICATE)
final class UserInfoController {
  private final IssuedTokens issued;
  private final OAuthErrors errors;
  private final Replies replies;

  UserInfoController(IssuedTokens issued, OAuthErrors errors, Replies replies) {
    this.issued = issued;
    this.errors = errors;
    this.replies = replies;
  }

  @Post(Endpoints.USERINFO)
  @CalledByApps
  HttpResponse<?> viaForm(Visit visit) {
    return userInfo(visit);
  }

  @Get(Endpoints.USERINFO)
  HttpResponse<?> userInfo(Visit visit) {
    return accessToken(visit)
        .<HttpResponse<?>>map(
            token ->
                issued
                    .userOf(token)
                    .either(
                        replies::json,
                        refusal ->
                            BackChannel.toMicronaut(
                                new UserInfoErrorResponse(errors.of(visit, refusal)))))
        .orElseGet(
            () ->
                BackChannel.toMicronaut(new UserInfoErrorResponse(BearerTokenError.MISSING_TOKEN)));
  }

  private static Optional<String> accessToken(Visit visit) {
    try {
      return Optional.of(
          BearerAccessToken.parse(visit.request().getHeaders().get(HttpHeaders.AUTHORIZATION))
              .getValue());
    } catch (ParseException noBearerHeader) {
      return Parameters.of(visit.form()).get("access_token");
    }
  }
}
