package dev.keyward.domain.outside;

import dev.keyward.domain.account.AccountId;
import java.time.Instant;
import java.util.Optional;

/**
 * What a provider says about the person who has just logged in there.
 *
 * @param email empty if it gave none, like the name
 * @param loggedInAt when they last showed it a credential, if it tells
 */
public record Testimony(
    OutsideIdentity identity,
    String email,
    boolean emailVerified,
    String name,
    Optional<Instant> loggedInAt) {
  public OutsideLogin linkTo(AccountId account, Instant now) {
    return new OutsideLogin(identity, account, email, now);
  }
}
