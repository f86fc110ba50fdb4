package dev.keyward.application.oidc;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** The token endpoint: trades a code or a refresh token, once, for new tokens. */
public final class ExchangeTokens {
  /** What an app receives. */
  public record Tokens(Token access, Token refresh, String idToken, Set<Scope> scopes) {
    @Override
    public String toString() {
      return "Tokens[hidden]";
    }
  }

  private final GrantStore grants;
  private final SigningKeys keys;
  private final Transactions transactions;
  private final Randomness randomness;
  private final Time time;
  private final GrantHolders holders;

  public ExchangeTokens(
      GrantStore grants,
      SigningKeys keys,
      Transactions transactions,
      Randomness randomness,
      Time time,
      GrantHolders holders) {
    this.grants = grants;
    this.keys = keys;
    this.transactions = transactions;
    this.randomness = randomness;
    this.time = time;
    this.holders = holders;
  }

  public Outcome<Tokens> redeem(
      Client client, String code, String redirectUri, Optional<String> pkceVerifier) {
    return transactions.attempt(
        steps -> {
          Grant grant = steps.take(spend(client, code, GrantToken.Kind.CODE, Set.of()));
          steps.require(
              grant.terms().redirectUri().equals(redirectUri), OidcRefusal.REDIRECT_URI_DIFFERS);
          steps.require(grant.terms().isAnsweredBy(pkceVerifier), OidcRefusal.PKCE_MISMATCH);
          return steps.take(issue(client, grant, grant.terms().nonce()));
        });
  }

  public Outcome<Tokens> refresh(Client client, String refreshToken, Set<Scope> askedFor) {
    return transactions.run(
        () ->
            spend(client, refreshToken, GrantToken.Kind.REFRESH, askedFor)
                .then(grant -> issue(client, grant, Optional.empty())));
  }

  /**
   * A second use means that someone has a copy, so the whole grant goes (RFC 9700, 4.2.4 and
   * 4.14.2).
   */
  private Outcome<Grant> spend(
      Client client, String presented, GrantToken.Kind kind, Set<Scope> askedFor) {
    return Outcome.of(
        steps -> {
          Instant now = time.now();
          GrantToken token =
              steps.take(
                  Token.parse(presented)
                      .map(Token::digest)
                      .flatMap(grants::findToken)
                      .filter(found -> found.serves(kind, now)),
                  OidcRefusal.GRANT_INVALID);
          Grant grant =
              steps.take(
                  grants
                      .lock(token.grant())
                      .filter(found -> found.client().equals(client.id()) && found.isLive(now)),
                  OidcRefusal.GRANT_INVALID);
          steps.require(grant.scopes().containsAll(askedFor), OidcRefusal.SCOPE_NOT_GRANTED);
          boolean firstUse = grants.spendToken(token.digest());
          if (!firstUse) {
            grants.remove(grant.id());
          }
          steps.require(firstUse, OidcRefusal.GRANT_REUSED);
          return grant;
        });
  }

  private Outcome<Tokens> issue(Client client, Grant grant, Optional<String> nonce) {
    return Outcome.of(
        steps -> {
          Account account = steps.take(holders.of(grant, client), OidcRefusal.GRANT_INVALID);
          Instant now = time.now();
          grants.update(grant.usedAt(now));
          return new Tokens(
              add(GrantToken.Kind.ACCESS, grant),
              add(GrantToken.Kind.REFRESH, grant),
              keys.sign(new IdToken(account, grant, nonce, now)),
              grant.scopes());
        });
  }

  private Token add(GrantToken.Kind kind, Grant grant) {
    Token token = randomness.token();
    grants.addToken(GrantToken.issue(token, kind, grant, time.now()));
    return token;
  }
}
