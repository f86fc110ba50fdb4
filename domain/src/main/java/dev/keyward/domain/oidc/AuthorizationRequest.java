package dev.keyward.domain.oidc;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.session.Session;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/**
 * What an app asks for.
 *
 * @param signedInSince an older sign-in will not do
 * @param hintedUser anyone else will not do
 */
public record AuthorizationRequest(
    Set<Scope> scopes,
    CodeTerms terms,
    Instant signedInSince,
    Optional<AccountId> hintedUser,
    Answer answer) {
  /** The {@code response_type}. */
  public enum Answer {
    CODE,
    ID_TOKEN
  }

  /** For a code. */
  public AuthorizationRequest(
      Set<Scope> scopes, CodeTerms terms, Instant signedInSince, Optional<AccountId> hintedUser) {
    this(scopes, terms, signedInSince, hintedUser, Answer.CODE);
  }

  public AuthorizationRequest answeredBy(Answer wanted) {
    return new AuthorizationRequest(scopes, terms, signedInSince, hintedUser, wanted);
  }

  public boolean isMetBy(Session session) {
    return !session.startedAt().isBefore(signedInSince)
        && hintedUser.map(session.account()::equals).orElse(true);
  }
}
