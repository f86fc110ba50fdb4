package dev.keyward.application.oidc;

import dev.keyward.application.client.ClientStore;
import dev.keyward.application.common.Time;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Instant;
import java.util.Optional;

/** What an app can do with a token that it holds: ask who the user is, or give it up. */
public final class IssuedTokens {
  private final GrantStore grants;
  private final ClientStore clients;
  private final Time time;
  private final GrantHolders holders;

  public IssuedTokens(GrantStore grants, ClientStore clients, Time time, GrantHolders holders) {
    this.grants = grants;
    this.clients = clients;
    this.time = time;
    this.holders = holders;
  }

  public Outcome<Account> userOf(String accessToken) {
    Instant now = time.now();
    Optional<Account> user =
        find(accessToken)
            .filter(token -> token.serves(GrantToken.Kind.ACCESS, now))
            .flatMap(token -> grants.find(token.grant()))
            .filter(grant -> grant.isLive(now))
            .flatMap(
                grant -> clients.find(grant.client()).flatMap(client -> holders.of(grant, client)));
    return Outcome.of(steps -> steps.take(user, OidcRefusal.TOKEN_INVALID));
  }

  /**
   * Ends the token's whole grant. An unknown token, or another app's, is passed over (RFC 7009,
   * 2.2).
   */
  public void revoke(Client client, String token) {
    find(token)
        .flatMap(found -> grants.find(found.grant()))
        .filter(grant -> grant.client().equals(client.id()))
        .ifPresent(grant -> grants.remove(grant.id()));
  }

  private Optional<GrantToken> find(String presented) {
    return Token.parse(presented).map(Token::digest).flatMap(grants::findToken);
  }
}
