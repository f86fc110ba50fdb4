package dev.keyward.application.oidc;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.MacKey;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.IdToken;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Writes tokens in the form that an app is set up for. It stores none. */
public final class Mint {
  /** An API that checks a JWT by itself never hears of its end. */
  private static final Duration JWT_LIFETIME = Duration.ofMinutes(15);

  private final SigningKeys keys;
  private final Disclosure disclosure;
  private final Randomness randomness;
  private final Time time;
  private final MacKey successors;

  public Mint(
      SigningKeys keys,
      Disclosure disclosure,
      Randomness randomness,
      Time time,
      ServerSecret secret) {
    this.successors = secret.macKey("refresh token");
    this.keys = keys;
    this.disclosure = disclosure;
    this.randomness = randomness;
    this.time = time;
  }

  String idToken(Holder holder, Optional<String> nonce) {
    return keys.sign(
        new IdToken(holder.account(), holder.grant(), nonce, time.now(), disclosure.to(holder)));
  }

  Outcome<AccessToken> accessToken(Holder holder) {
    return accessToken(holder.app(), Scope.texts(holder.grant().scopes()), () -> about(holder));
  }

  /** For an app that acts for nobody but itself. */
  Outcome<AccessToken> accessToken(App app, List<String> scopes) {
    return accessToken(app, scopes, () -> Map.of("sub", app.client().id().text()));
  }

  /** What an API learns about the person behind an access token. */
  Map<String, Object> about(Holder holder) {
    Map<String, Object> claims = new LinkedHashMap<>(disclosure.to(holder));
    claims.put("sub", holder.account().id().toString());
    claims.put("auth_time", holder.grant().authTime().getEpochSecond());
    return claims;
  }

  /** What an API learns about any access token, from the token itself or by introspection. */
  static Map<String, Object> terms(App app, List<String> scopes, Instant expiresAt) {
    ClientId id = app.client().id();
    Map<String, Object> terms =
        new LinkedHashMap<>(
            Map.of(
                "client_id",
                id.text(),
                "aud",
                app.options().audienceOf(id),
                "exp",
                expiresAt.getEpochSecond()));
    if (!scopes.isEmpty()) {
      terms.put("scope", String.join(" ", scopes));
    }
    return terms;
  }

  Token secret() {
    return randomness.token();
  }

  /**
   * The same for all who present this one, so that a thief among them still shows at the next
   * refresh.
   */
  Token successorOf(Token refreshToken) {
    return new Token(successors.tag(refreshToken.bytes()));
  }

  void prepare(Holder holder) {
    disclosure.prepare(holder.account(), holder.app().options());
  }

  /** As a JWT, it follows RFC 9068. */
  private Outcome<AccessToken> accessToken(
      App app, List<String> scopes, Supplier<Map<String, Object>> subject) {
    if (!app.options().allow(AppSwitch.JWT_ACCESS_TOKENS)) {
      return Outcome.accepted(
          new AccessToken(secret().text(), GrantToken.Kind.ACCESS.lifetime(), scopes));
    }
    Instant now = time.now();
    Map<String, Object> claims = new LinkedHashMap<>(subject.get());
    claims.putAll(terms(app, scopes, now.plus(JWT_LIFETIME)));
    claims.put("iat", now.getEpochSecond());
    claims.put("jti", secret().text());
    return keys.sign("at+jwt", claims).map(jwt -> new AccessToken(jwt, JWT_LIFETIME, scopes));
  }
}
