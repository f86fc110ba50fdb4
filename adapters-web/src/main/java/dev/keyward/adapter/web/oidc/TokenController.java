package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.Response;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.IssuedTokens;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.grant.Scope;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.server.cors.CrossOrigin;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.List;

/** The token and revocation endpoints. They read no cookie, so any origin may call them. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
@CrossOrigin(allowCredentials = false)
final class TokenController {
  private final BackChannel backChannel;
  private final ExchangeTokens exchange;
  private final IssuedTokens issued;

  TokenController(BackChannel backChannel, ExchangeTokens exchange, IssuedTokens issued) {
    this.backChannel = backChannel;
    this.exchange = exchange;
    this.issued = issued;
  }

  @Post(Endpoints.TOKEN)
  @CalledByApps
  HttpResponse<?> token(Visit visit) {
    return backChannel.serve(
        visit, (client, parameters) -> exchange(client, parameters).map(TokenController::response));
  }

  @Post(Endpoints.REVOKE)
  @CalledByApps
  HttpResponse<?> revoke(Visit visit) {
    return backChannel.serve(
        visit,
        (client, parameters) -> {
          issued.revoke(client, required(parameters, "token"));
          return Outcome.accepted(new Done());
        });
  }

  private Outcome<ExchangeTokens.Tokens> exchange(Client client, Parameters parameters)
      throws ParseException {
    return switch (required(parameters, "grant_type")) {
      case "authorization_code" ->
          exchange.redeem(
              client,
              AuthorizationCodeGrant.parse(parameters.values()).getAuthorizationCode().getValue(),
              required(parameters, "redirect_uri"),
              parameters.get("code_verifier"));
      case "refresh_token" ->
          exchange.refresh(
              client,
              RefreshTokenGrant.parse(parameters.values()).getRefreshToken().getValue(),
              Scope.among(List.of(parameters.get("scope").orElse("").split(" ", -1))));
      default ->
          throw OAuthErrors.malformed(
              OAuth2Error.UNSUPPORTED_GRANT_TYPE, "Use authorization_code or refresh_token");
    };
  }

  private static String required(Parameters parameters, String name) throws ParseException {
    return parameters
        .get(name)
        .orElseThrow(
            () -> OAuthErrors.malformed(OAuth2Error.INVALID_REQUEST, name + " is missing"));
  }

  private static Response response(ExchangeTokens.Tokens tokens) {
    var scope = com.nimbusds.oauth2.sdk.Scope.parse(Scope.texts(tokens.scopes()));
    BearerAccessToken access =
        new BearerAccessToken(
            tokens.access().text(), GrantToken.Kind.ACCESS.lifetime().toSeconds(), scope);
    return new OIDCTokenResponse(
        new OIDCTokens(tokens.idToken(), access, new RefreshToken(tokens.refresh().text())));
  }

  private static final class Done implements Response {
    @Override
    public boolean indicatesSuccess() {
      return true;
    }

    @Override
    public HTTPResponse toHTTPResponse() {
      return new HTTPResponse(HTTPResponse.SC_OK);
    }
  }
}
