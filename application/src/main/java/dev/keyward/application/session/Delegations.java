package dev.keyward.application.session;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;
import java.time.Instant;
import java.util.List;

/**
 * Access that a sign-in has handed to someone else, which {@link Revocation} ends. The feature that
 * hands it out implements this.
 */
public interface Delegations {
  /**
   * One such access.
   *
   * @param lineage with an unknown origin where none is on record
   * @param signedInAt when the session that handed it out began
   * @param removal takes the access away, and tells its holder
   * @param notice only tells its holder that the session has ended
   */
  record Delegation(
      Lineage lineage,
      SignInMethod method,
      Instant signedInAt,
      boolean outlivesItsSession,
      Runnable removal,
      Runnable notice) {
    /** Without a known origin, it is known by the moment of its sign-in. */
    boolean comesFrom(Session session) {
      return lineage.origin().equals(Origin.UNKNOWN)
          ? signedInAt.equals(session.startedAt())
          : lineage.origin().includes(Ref.session(session.id()));
    }
  }

  List<Delegation> of(AccountId account);
}
