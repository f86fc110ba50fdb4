package dev.keyward.application.waysin;

import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.waysin.WaysIn;
import java.util.Set;
import java.util.function.Function;

/**
 * Takes a way in away. The account is locked meanwhile, so two removals cannot both take "the other
 * one" for granted.
 */
public final class RemoveWayIn {
  private final SensitiveChanges changes;
  private final WaysInLookup waysIn;
  private final LastAdmin lastAdmin;
  private final WayInRemoval removal;

  public RemoveWayIn(
      SensitiveChanges changes, WaysInLookup waysIn, LastAdmin lastAdmin, WayInRemoval removal) {
    this.changes = changes;
    this.waysIn = waysIn;
    this.lastAdmin = lastAdmin;
    this.removal = removal;
  }

  /** Removes all of them or none. */
  public Outcome<WaysIn> keys(SignedIn user, Set<CredentialId> ids, Browser browser) {
    return remove(
        user,
        browser,
        before ->
            Outcome.of(
                steps -> {
                  steps.take(before.keysNamed(ids));
                  WaysIn after = steps.take(before.withoutKeys(ids));
                  steps.take(lastAdmin.spare(before.account(), ids));
                  return after;
                }));
  }

  public Outcome<WaysIn> password(SignedIn user, Browser browser) {
    return remove(user, browser, WaysIn::withoutPassword);
  }

  public Outcome<WaysIn> app(SignedIn user, Browser browser) {
    return remove(user, browser, WaysIn::withoutApp);
  }

  public Outcome<WaysIn> outsideLogin(SignedIn user, String id, Browser browser) {
    return remove(
        user,
        browser,
        before ->
            before
                .outsideLogin(id)
                .map(before::withoutOutsideLogin)
                .orElseGet(() -> Outcome.refused(OutsideRefusal.NOT_FOUND)));
  }

  private Outcome<WaysIn> remove(
      SignedIn user, Browser browser, Function<WaysIn, Outcome<WaysIn>> whatIsLeft) {
    return changes.make(
        user,
        (steps, account) -> {
          WaysIn before = waysIn.of(account);
          return removal.carryOut(
              before, steps.take(whatIsLeft.apply(before)), user.session(), browser);
        });
  }
}
