package dev.keyward.domain.oidc;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.identity.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The standard claims about a person, as JSON values. */
public final class PersonClaims {
  private PersonClaims() {}

  /** Those of the scopes {@code email} and {@code groups}. */
  public static Map<String, Object> of(Account account, Set<Scope> scopes) {
    Map<String, Object> claims = new LinkedHashMap<>();
    if (scopes.contains(Scope.EMAIL)) {
      claims.put("email", account.email().forDelivery());
      claims.put("email_verified", account.confirmed());
    }
    if (scopes.contains(Scope.GROUPS)) {
      claims.put("groups", GroupName.sorted(account.groups()));
    }
    return claims;
  }

  /** Those of the scope {@code profile}. */
  public static Map<String, Object> of(Names names) {
    return Map.of(
        "name",
        names.displayName().text(),
        "preferred_username",
        names.userName().text(),
        "updated_at",
        names.updatedAt().getEpochSecond());
  }
}
