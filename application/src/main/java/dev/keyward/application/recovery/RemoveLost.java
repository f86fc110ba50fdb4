package dev.keyward.application.recovery;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.application.waysin.WayInRemoval;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.waysin.Lost;
import dev.keyward.domain.waysin.WaysIn;
import java.time.Instant;

/** Clears out, after a recovery, what someone else may hold. */
public final class RemoveLost {
  private final SensitiveChanges changes;
  private final WaysInLookup waysIn;
  private final Lineages lineages;
  private final WayInRemoval removal;
  private final Safeguards safeguards;

  public RemoveLost(
      SensitiveChanges changes,
      WaysInLookup waysIn,
      Lineages lineages,
      WayInRemoval removal,
      Safeguards safeguards) {
    this.changes = changes;
    this.waysIn = waysIn;
    this.lineages = lineages;
    this.removal = removal;
    this.safeguards = safeguards;
  }

  /**
   * Whatever was added with the lost credentials since the recovery goes too, as the owner may not
   * have seen it. A lost key must go even if it is the last second factor, so that is then turned
   * off.
   */
  public Outcome<WaysIn> remove(SignedIn user, Lost lost, Instant recoveredAt, Browser browser) {
    return changes.make(
        user,
        (steps, account) -> {
          WaysIn before = waysIn.of(account);
          steps.take(before.keysNamed(lost.keys()));
          Lost all =
              Lost.among(
                  before.keys(), lineages.withOffspring(lost.refs(), recoveredAt, user.session()));
          WaysIn after =
              removal.carryOut(before, steps.take(before.without(all)), user.session(), browser);
          if (all.codes()) {
            removal.removeCodes(account, user.session());
          }
          safeguards.dropUnanswerableSecondFactor(after.account(), browser);
          return after;
        });
  }
}
