package dev.keyward.application.session;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import dev.keyward.domain.session.Session;
import java.util.Optional;

/**
 * What follows when a session adds a credential. Call it inside a {@link SensitiveChanges sensitive
 * change}.
 */
public final class NewCredentials {
  private final Lineages lineages;
  private final Revocation revocation;
  private final SessionStore sessions;
  private final SecondFactorPolicy policy;

  public NewCredentials(
      Lineages lineages, Revocation revocation, SessionStore sessions, SecondFactorPolicy policy) {
    this.lineages = lineages;
    this.revocation = revocation;
    this.sessions = sessions;
    this.policy = policy;
  }

  /** A credential is no stronger than the sign-in that adds it. */
  public Origin originFor(SignedIn user) {
    return lineages.derivedFrom(user.session());
  }

  /** For the kinds of which an account has one, so that the new one takes the place of another. */
  public void replace(SignedIn user, Ref credential) {
    revocation.credentialRemoved(user.id(), credential, Optional.of(user.session()));
    note(user, credential);
  }

  public void note(SignedIn user, Ref credential) {
    lineages.noteCredential(user.id(), credential, originFor(user));
  }

  /** A session that had to set a second factor up becomes a full one by doing so. */
  public void enrol(SignedIn user, Ref factor) {
    Session session = user.session();
    if (!policy.isMetBy(session.method())) {
      Ref self = Ref.session(session.id());
      Proof proof = new Proof(session.method(), originFor(user).without(self)).andEnrolled(factor);
      lineages.note(user.id(), self, proof.origin(), session.latestEnd());
      // A store's update need not cover the method.
      sessions.remove(session.id());
      sessions.add(session.countedAs(proof.method()));
    }
  }
}
