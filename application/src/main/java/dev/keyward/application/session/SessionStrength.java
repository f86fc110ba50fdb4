package dev.keyward.application.session;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;

/** Holds a session to a {@link Requirement}. */
public final class SessionStrength {
  private final Lineages lineages;

  public SessionStrength(Lineages lineages) {
    this.lineages = lineages;
  }

  public boolean meets(Requirement requirement, Session session) {
    return requirement == Requirement.NONE
        || (session.method() == SignInMethod.PASSKEY && lineages.derivedFrom(session).trusted());
  }
}
