package dev.keyward.application.session;

import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionRefusal;
import java.util.function.BiFunction;

/** The frame around every change to how an account is reached. */
public final class SensitiveChanges {
  private final Sessions sessions;
  private final Holdings holdings;
  private final Lineages lineages;
  private final Time time;

  public SensitiveChanges(Sessions sessions, Holdings holdings, Lineages lineages, Time time) {
    this.sessions = sessions;
    this.holdings = holdings;
    this.lineages = lineages;
    this.time = time;
  }

  /**
   * Whether the sign-in is recent and strong enough. Otherwise, confirming one's identity helps.
   */
  public Outcome<SignedIn> permit(SignedIn user) {
    return user.session().isRecent(time.now()) && !skippedItsSecondFactor(user.session())
        ? strongEnough(user)
        : Outcome.refused(SessionRefusal.NOT_RECENT);
  }

  /** Needs a recent sign-in. */
  public <T> Outcome<T> make(SignedIn user, BiFunction<Steps, Account, T> change) {
    return permit(user).then(permitted -> complete(user, change));
  }

  /** For a change that was begun after a recent sign-in, as its challenge or link shows. */
  public <T> Outcome<T> complete(SignedIn user, BiFunction<Steps, Account, T> change) {
    return sessions.whileLive(
        user.session(),
        (steps, current) -> change.apply(steps, steps.take(strongEnough(current)).account()));
  }

  private Outcome<SignedIn> strongEnough(SignedIn user) {
    return holdings.areGuardedByPasskey(user.account())
            && !lineages.derivedFrom(user.session()).trusted()
        ? Outcome.refused(SessionRefusal.TRUSTED_PASSKEY_NEEDED)
        : Outcome.accepted(user);
  }

  /** Else a password and a copied cookie could turn the second factor off. */
  private boolean skippedItsSecondFactor(Session session) {
    return (session.method().usedPassword() || session.method().usedOutsideLogin())
        && !session.method().isSingleFactor()
        && lineages.derivedFrom(session).includesRememberedBrowser();
  }
}
