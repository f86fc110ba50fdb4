package dev.keyward.application.oidc;

import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Time;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an app can do with a token that it holds: ask who the user is or what it is worth, or give
 * it up.
 */
public final class IssuedTokens {
  private final GrantStore grants;
  private final GrantHolders holders;
  private final ServiceTokens services;
  private final Clients clients;
  private final Mint mint;
  private final Time time;

  public IssuedTokens(
      GrantStore grants,
      GrantHolders holders,
      ServiceTokens services,
      Clients clients,
      Mint mint,
      Time time) {
    this.grants = grants;
    this.holders = holders;
    this.services = services;
    this.clients = clients;
    this.mint = mint;
    this.time = time;
  }

  /** The answer of the UserInfo endpoint, which is about the person and not the sign-in. */
  public Outcome<Map<String, Object>> userOf(String accessToken) {
    Optional<Holder> holder =
        find(accessToken)
            .filter(token -> token.kind() == GrantToken.Kind.ACCESS)
            .flatMap(this::holderOf);
    return Outcome.of(
        steps -> {
          Map<String, Object> claims = mint.about(steps.take(holder, OidcRefusal.TOKEN_INVALID));
          claims.keySet().removeAll(Set.of("auth_time", "acr"));
          return claims;
        });
  }

  /**
   * RFC 7662. Empty for a token that does not work, and for one that is none of the asker's
   * business.
   */
  public Outcome<Optional<Map<String, Object>>> introspect(Client asker, String presented) {
    if (asker.isPublic()) {
      return Outcome.refused(OidcRefusal.SECRET_NEEDED);
    }
    boolean isApi = clients.optionsOf(asker.id()).allow(AppSwitch.INTROSPECTION);
    return Outcome.accepted(
        find(presented)
            .filter(token -> token.kind() != GrantToken.Kind.CODE)
            .flatMap(
                token ->
                    holderOf(token)
                        .filter(
                            holder ->
                                holder.grant().client().equals(asker.id())
                                    || (isApi && token.kind() == GrantToken.Kind.ACCESS))
                        .map(holder -> describe(token, holder)))
            .or(
                () ->
                    GrantToken.digestOf(presented)
                        .flatMap(
                            digest ->
                                services.describe(
                                    digest, owner -> isApi || owner.equals(asker.id())))));
  }

  /**
   * Ends the token's whole grant. An unknown token, or another app's, is passed over (RFC 7009,
   * 2.2). The app needs no notice of what it does itself.
   */
  public void revoke(Client client, String token) {
    find(token)
        .flatMap(found -> grants.find(found.grant()))
        .filter(grant -> grant.client().equals(client.id()))
        .ifPresent(grant -> grants.remove(grant.id()));
    GrantToken.digestOf(token).ifPresent(digest -> services.revoke(client, digest));
  }

  private Map<String, Object> describe(GrantToken token, Holder holder) {
    Map<String, Object> facts = mint.about(holder);
    Instant end = Collections.min(List.of(token.expiresAt(), holder.grant().expiresAt()));
    facts.putAll(Mint.terms(holder.app(), Scope.texts(holder.grant().scopes()), end));
    Optional.ofNullable(facts.get("preferred_username"))
        .ifPresent(name -> facts.put("username", name));
    facts.put("token_type", token.kind() == GrantToken.Kind.ACCESS ? "Bearer" : "refresh_token");
    return facts;
  }

  private Optional<Holder> holderOf(GrantToken token) {
    Instant now = time.now();
    return token.spent() || !now.isBefore(token.expiresAt())
        ? Optional.empty()
        : grants.find(token.grant()).filter(grant -> grant.isLive(now)).flatMap(holders::of);
  }

  private Optional<GrantToken> find(String presented) {
    return GrantToken.digestOf(presented).flatMap(grants::findToken);
  }
}
