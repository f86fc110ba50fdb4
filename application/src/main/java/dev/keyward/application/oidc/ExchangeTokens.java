package dev.keyward.application.oidc;

import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.grant.GrantEndings;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The token endpoint: trades a code or a refresh token, once, for new tokens. */
public final class ExchangeTokens {
  /**
   * What an app receives. Without the scope {@code openid}, which only a device can leave out, it
   * has no use for the ID token.
   */
  public record Tokens(AccessToken access, Token refresh, String idToken, Set<Scope> scopes) {
    @Override
    public String toString() {
      return "Tokens[hidden]";
    }
  }

  private record Presented(GrantToken token, Grant grant) {}

  private final GrantStore grants;
  private final GrantEndings endings;
  private final GrantHolders holders;
  private final Mint mint;
  private final Transactions transactions;
  private final Time time;

  public ExchangeTokens(
      GrantStore grants,
      GrantEndings endings,
      GrantHolders holders,
      Mint mint,
      Transactions transactions,
      Time time) {
    this.grants = grants;
    this.endings = endings;
    this.holders = holders;
    this.mint = mint;
    this.transactions = transactions;
    this.time = time;
  }

  public Outcome<Tokens> redeem(
      Client client, String code, String redirectUri, Optional<String> pkceVerifier) {
    return redirectUri.equals(CodeTerms.DEVICE.redirectUri())
        ? Outcome.refused(OidcRefusal.REDIRECT_URI_DIFFERS)
        : trade(client, code, redirectUri, pkceVerifier);
  }

  /** Once its request has been approved. */
  public Outcome<Tokens> redeemDeviceCode(Client client, String deviceCode) {
    return trade(client, deviceCode, CodeTerms.DEVICE.redirectUri(), Optional.empty());
  }

  /**
   * The terms come first: whoever has only read the code in a log can neither spend it nor end its
   * tokens.
   */
  private Outcome<Tokens> trade(
      Client client, String code, String redirectUri, Optional<String> pkceVerifier) {
    return transactions.attempt(
        steps -> {
          Presented presented = steps.take(lock(client, code, GrantToken.Kind.CODE));
          CodeTerms terms = presented.grant().terms();
          steps.require(terms.redirectUri().equals(redirectUri), OidcRefusal.REDIRECT_URI_DIFFERS);
          steps.require(terms.isAnsweredBy(pkceVerifier), OidcRefusal.PKCE_MISMATCH);
          steps.take(
              grants.spendToken(presented.token().digest())
                  ? Outcome.accepted(presented)
                  : reused(presented));
          return steps.take(issue(client, presented.grant(), terms.nonce(), mint.secret()));
        });
  }

  public Outcome<Tokens> refresh(Client client, String refreshToken, Set<Scope> askedFor) {
    return transactions.attempt(
        steps -> {
          Presented presented = steps.take(lock(client, refreshToken, GrantToken.Kind.REFRESH));
          // An app that is older than the scope may always have asked for it, in vain.
          steps.require(
              askedFor.stream()
                  .allMatch(
                      scope ->
                          scope == Scope.PROFILE || presented.grant().scopes().contains(scope)),
              OidcRefusal.SCOPE_NOT_GRANTED);
          steps.take(spendWithGrace(presented));
          return steps.take(
              issue(
                  client,
                  presented.grant(),
                  Optional.empty(),
                  unspentSuccessorOf(Token.parse(refreshToken).orElseThrow())));
        });
  }

  private Outcome<Presented> lock(Client client, String text, GrantToken.Kind kind) {
    Instant now = time.now();
    Optional<Presented> found =
        Token.parse(text)
            .map(Token::digest)
            .flatMap(grants::findToken)
            .filter(token -> token.serves(kind, now))
            .flatMap(
                token ->
                    lock(token.grant(), client)
                        .filter(grant -> grant.client().equals(client.id()) && grant.isLive(now))
                        .map(grant -> new Presented(token, grant)));
    return Outcome.of(steps -> steps.take(found, OidcRefusal.GRANT_INVALID));
  }

  private Optional<Grant> lock(UUID id, Client client) {
    grants
        .find(id)
        .filter(grant -> grant.client().equals(client.id()))
        .flatMap(grant -> holders.of(grant, client))
        .ifPresent(mint::prepare);
    return grants.lock(id);
  }

  /** A caller within the grace joins the first one, who may have refreshed again by now. */
  private Token unspentSuccessorOf(Token spent) {
    Token next = mint.successorOf(spent);
    while (grants.findToken(next.digest()).filter(GrantToken::spent).isPresent()) {
      next = mint.successorOf(next);
    }
    return next;
  }

  private Outcome<Presented> spendWithGrace(Presented presented) {
    GrantToken token = presented.token();
    if (grants.spendToken(token.digest())) {
      grants.addToken(token.graceMark(time.now()));
      return Outcome.accepted(presented);
    }
    return grants
            .findToken(token.graceDigest())
            .filter(mark -> mark.serves(token.kind(), time.now()))
            .isPresent()
        ? Outcome.accepted(presented)
        : reused(presented);
  }

  /**
   * A second use means that someone has a copy, so the whole grant goes (RFC 9700, 4.2.4 and
   * 4.14.2).
   */
  private Outcome<Presented> reused(Presented presented) {
    endings.end(presented.grant());
    return Outcome.refused(OidcRefusal.GRANT_REUSED);
  }

  private Outcome<Tokens> issue(Client client, Grant grant, Optional<String> nonce, Token refresh) {
    return Outcome.of(
        steps -> {
          Holder holder = steps.take(holders.of(grant, client), OidcRefusal.GRANT_INVALID);
          AccessToken access = steps.take(mint.accessToken(holder));

          Instant now = time.now();
          grants.update(grant.usedAt(now));
          grants.addToken(
              new GrantToken(
                  access.digest(),
                  GrantToken.Kind.ACCESS,
                  grant.id(),
                  now.plus(access.lifetime()),
                  /* spent= */ false));
          if (grants.findToken(refresh.digest()).isEmpty()) {
            grants.addToken(GrantToken.issue(refresh, GrantToken.Kind.REFRESH, grant, now));
          }
          return new Tokens(access, refresh, mint.idToken(holder, nonce), grant.scopes());
        });
  }
}
