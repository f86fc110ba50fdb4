package dev.keyward.application.oidc;

import dev.keyward.application.identity.People;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.PersonClaims;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Decides what an app is told about a person. */
public final class Disclosure {
  private final People people;

  public Disclosure(People people) {
    this.people = people;
  }

  /** As JSON values. */
  Map<String, Object> to(Holder holder) {
    ClaimRelease release = holder.app().options().claims();
    Set<Scope> scopes =
        switch (release) {
          case BASIC -> Set.of(Scope.EMAIL, Scope.GROUPS);
          case ALL -> EnumSet.allOf(Scope.class);
          case BY_SCOPE -> holder.grant().scopes();
        };
    Map<String, Object> claims = new LinkedHashMap<>();
    if (scopes.contains(Scope.PROFILE)) {
      // First, so that none could take the place of a standard one.
      claims.putAll(people.claimsOf(holder.account()));
      claims.putAll(PersonClaims.of(people.namesOf(holder.account())));
    }
    claims.putAll(PersonClaims.of(holder.account(), scopes));
    if (release != ClaimRelease.BASIC) {
      claims.put("acr", holder.assurance().text());
    }
    return claims;
  }

  /** Giving names takes the account's lock, which must come before a grant's. */
  void prepare(Account account, AppOptions options) {
    if (options.claims() != ClaimRelease.BASIC) {
      people.namesOf(account);
    }
  }
}
