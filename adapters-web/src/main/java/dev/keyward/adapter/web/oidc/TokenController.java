package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.AccessTokenResponse;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.Response;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.oauth2.sdk.token.Tokens;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.device.DeviceSignIn;
import dev.keyward.application.oidc.AccessToken;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.ServiceTokens;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.grant.Scope;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.server.cors.CrossOrigin;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.List;

/** The token endpoint. It reads no cookie, so any origin may call it. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
@CrossOrigin(allowCredentials = false)
final class TokenController {
  private static final String DEVICE_CODE = "urn:ietf:params:oauth:grant-type:device_code";
  static final List<String> GRANT_TYPES =
      List.of("authorization_code", "refresh_token", "client_credentials", DEVICE_CODE);

  private final BackChannel backChannel;
  private final ExchangeTokens exchange;
  private final ServiceTokens services;
  private final DeviceSignIn devices;

  TokenController(
      BackChannel backChannel,
      ExchangeTokens exchange,
      ServiceTokens services,
      DeviceSignIn devices) {
    this.backChannel = backChannel;
    this.exchange = exchange;
    this.services = services;
    this.devices = devices;
  }

  @Post(Endpoints.TOKEN)
  @CalledByApps
  HttpResponse<?> token(Visit visit) {
    return backChannel.serve(visit, this::exchange);
  }

  private Outcome<Response> exchange(Client client, Parameters parameters) throws ParseException {
    return switch (parameters.require("grant_type")) {
      case "authorization_code" ->
          exchange
              .redeem(
                  client,
                  AuthorizationCodeGrant.parse(parameters.values())
                      .getAuthorizationCode()
                      .getValue(),
                  parameters.require("redirect_uri"),
                  parameters.get("code_verifier"))
              .map(TokenController::response);
      case "refresh_token" ->
          exchange
              .refresh(
                  client,
                  RefreshTokenGrant.parse(parameters.values()).getRefreshToken().getValue(),
                  Scope.among(parameters.scopes()))
              .map(TokenController::response);
      case DEVICE_CODE ->
          devices.poll(client, parameters.require("device_code")).map(TokenController::response);
      case "client_credentials" ->
          services
              .issue(client, parameters.scopes())
              .map(token -> new AccessTokenResponse(new Tokens(bearer(token), null)));
      default ->
          throw OAuthErrors.malformed(
              OAuth2Error.UNSUPPORTED_GRANT_TYPE, "Use one of " + String.join(", ", GRANT_TYPES));
    };
  }

  private static Response response(ExchangeTokens.Tokens tokens) {
    RefreshToken refresh = new RefreshToken(tokens.refresh().text());
    return tokens.scopes().contains(Scope.OPENID)
        ? new OIDCTokenResponse(new OIDCTokens(tokens.idToken(), bearer(tokens.access()), refresh))
        : new AccessTokenResponse(new Tokens(bearer(tokens.access()), refresh));
  }

  private static BearerAccessToken bearer(AccessToken token) {
    return new BearerAccessToken(
        token.text(),
        token.lifetime().toSeconds(),
        token.scopes().isEmpty() ? null : com.nimbusds.oauth2.sdk.Scope.parse(token.scopes()));
  }
}
