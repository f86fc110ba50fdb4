package dev.keyward.domain.oidc;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.grant.Scope;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an ID token says.
 *
 * @param claims all that this app is told about the person and the sign-in's strength, as JSON
 *     values
 */
public record IdToken(
    Account account,
    Grant grant,
    Optional<String> nonce,
    Instant issuedAt,
    Map<String, Object> claims) {
  /** With the address and the groups. */
  public IdToken(Account account, Grant grant, Optional<String> nonce, Instant issuedAt) {
    this(
        account,
        grant,
        nonce,
        issuedAt,
        PersonClaims.of(account, Set.of(Scope.EMAIL, Scope.GROUPS)));
  }

  public Instant expiresAt() {
    return issuedAt.plus(GrantToken.Kind.ACCESS.lifetime());
  }

  /**
   * The {@code amr} claim, in values of the IANA registry. "pop" is proof of possession of a key.
   * The registry has no value for an outside login, so "fed" is Entra's.
   */
  public List<String> methodReferences() {
    return switch (grant.method()) {
      case PASSKEY -> List.of("pop", "user", "mfa");
      case PASSWORD -> List.of("pwd");
      case PASSWORD_AND_KEY -> List.of("pwd", "pop", "mfa");
      case PASSWORD_AND_APP, PASSWORD_AND_RECOVERY_CODE -> List.of("pwd", "otp", "mfa");
      case MAIL_RECOVERY, RECOVERY -> List.of("otp");
      case OUTSIDE -> List.of("fed");
      case OUTSIDE_AND_KEY -> List.of("fed", "pop", "mfa");
      case OUTSIDE_AND_APP, OUTSIDE_AND_RECOVERY_CODE -> List.of("fed", "otp", "mfa");
    };
  }
}
