package dev.keyward.adapter.gateway;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import java.net.URI;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One code's way to a checked {@link Testimony}. */
final class Redemption {
  private final Calls calls;
  private final OIDCProviderMetadata metadata;
  private final ClientID client;
  private final Trip trip;

  Redemption(Calls calls, OIDCProviderMetadata metadata, ClientID client, Trip trip) {
    this.calls = calls;
    this.metadata = metadata;
    this.client = client;
    this.trip = trip;
  }

  Testimony redeem(String code, URI callback, Optional<String> secret) throws Trouble {
    OIDCTokens tokens = tokensFor(code, callback, secret);
    IDTokenClaimsSet signed = validate(tokens);
    OutsideIdentity identity =
        OutsideIdentity.of(metadata.getIssuer().getValue(), signed.getSubject().getValue())
            .orElseThrow(() -> Trouble.badAnswer("the subject is not 1 to 255 ASCII characters"));
    // The address and the word that it is verified must come from one place.
    ClaimsSet person =
        signed.getStringClaim("email") == null ? userInfo(tokens, signed).orElse(signed) : signed;
    return new Testimony(
        identity,
        text(person, "email"),
        String.valueOf(person.getClaim("email_verified")).equals("true"),
        text(person, "name"),
        Optional.ofNullable(signed.getAuthenticationTime()).map(Date::toInstant));
  }

  private OIDCTokens tokensFor(String code, URI callback, Optional<String> secret) throws Trouble {
    AuthorizationCodeGrant grant =
        new AuthorizationCodeGrant(
            new AuthorizationCode(code), callback, new CodeVerifier(trip.verifier()));
    URI endpoint = metadata.getTokenEndpointURI();
    TokenRequest request =
        secret
            .map(
                text -> new TokenRequest.Builder(endpoint, authentication(new Secret(text)), grant))
            .orElseGet(() -> new TokenRequest.Builder(endpoint, client, grant))
            .build();
    HTTPResponse answer = calls.send(request.toHTTPRequest());
    try {
      TokenResponse response = OIDCTokenResponseParser.parse(answer);
      if (response instanceof OIDCTokenResponse granted) {
        return granted.getOIDCTokens();
      }
      ErrorObject error = response.toErrorResponse().getErrorObject();
      throw Trouble.badAnswer(
          "the token endpoint answered with status "
              + answer.getStatusCode()
              + " and the error "
              + error.getCode());
    } catch (ParseException malformed) {
      // Its message may quote a token.
      throw Trouble.badAnswer("the token endpoint's answer is no token response");
    }
  }

  /** The header is the standard's default. */
  private ClientAuthentication authentication(Secret secret) {
    List<ClientAuthenticationMethod> methods = metadata.getTokenEndpointAuthMethods();
    return methods != null
            && methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_POST)
            && !methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
        ? new ClientSecretPost(client, secret)
        : new ClientSecretBasic(client, secret);
  }

  /** The keys are read each time, so that a new one works at once and a withdrawn one does not. */
  private IDTokenClaimsSet validate(OIDCTokens tokens) throws Trouble {
    if (!(tokens.getIDToken() instanceof SignedJWT token)
        || !isByPublicKey(token.getHeader().getAlgorithm())) {
      throw Trouble.badAnswer("there is no ID token that is signed with an RSA or EC key");
    }
    try {
      JWKSet keys = JWKSet.parse(calls.fetch(metadata.getJWKSetURI()));
      return new IDTokenValidator(
              metadata.getIssuer(), client, token.getHeader().getAlgorithm(), keys)
          .validate(token, new Nonce(trip.nonce()));
    } catch (java.text.ParseException | BadJOSEException | JOSEException refused) {
      throw Trouble.badAnswer("the ID token is refused: " + refused.getMessage());
    }
  }

  static boolean isByPublicKey(JWSAlgorithm algorithm) {
    return JWSAlgorithm.Family.RSA.contains(algorithm)
        || JWSAlgorithm.Family.EC.contains(algorithm);
  }

  /** Only a sign-up needs it, so a login goes on if the provider has none to give. */
  private Optional<ClaimsSet> userInfo(OIDCTokens tokens, IDTokenClaimsSet signed) throws Trouble {
    if (metadata.getUserInfoEndpointURI() == null) {
      return Optional.empty();
    }
    UserInfo info;
    try {
      UserInfoResponse response =
          UserInfoResponse.parse(
              calls.send(
                  new UserInfoRequest(metadata.getUserInfoEndpointURI(), tokens.getAccessToken())
                      .toHTTPRequest()));
      info = response.indicatesSuccess() ? response.toSuccessResponse().getUserInfo() : null;
    } catch (ParseException unusable) {
      return Optional.empty();
    }
    if (info != null && !info.getSubject().equals(signed.getSubject())) {
      throw Trouble.badAnswer("the user info is another subject's");
    }
    return Optional.ofNullable(info);
  }

  private static String text(ClaimsSet claims, String name) {
    return Objects.requireNonNullElse(claims.getStringClaim(name), "");
  }
}
