package dev.keyward.application.oidc;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.session.Session;

/** Begins a grant, which stems from the session that asked for it. */
public final class Codes {
  private final GrantStore grants;
  private final Lineages lineages;
  private final Randomness randomness;
  private final Time time;

  public Codes(GrantStore grants, Lineages lineages, Randomness randomness, Time time) {
    this.grants = grants;
    this.lineages = lineages;
    this.randomness = randomness;
    this.time = time;
  }

  /** Call it {@link Sessions#whileLive while the session is live}. */
  Token issue(Client client, Session session, AuthorizationRequest request) {
    Grant grant =
        Grant.begin(
            randomness.uuid(), client.id(), session, request.scopes(), request.terms(), time.now());
    Token code = randomness.token();
    lineages.note(
        session.account(), Ref.grant(grant.id()), lineages.derivedFrom(session), grant.latestEnd());
    grants.add(grant);
    grants.addToken(GrantToken.issue(code, GrantToken.Kind.CODE, grant, time.now()));
    return code;
  }
}
