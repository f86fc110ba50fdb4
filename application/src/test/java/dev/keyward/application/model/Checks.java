package dev.keyward.application.model;

import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.domain.common.Outcome;
import java.util.List;
import java.util.UUID;

/** Compares product and model, both ways, after every step. */
final class Checks {
  private final Model model;
  private final Site site;
  private final Tally tally;

  Checks(Model model, Site site, Tally tally) {
    this.model = model;
    this.site = site;
    this.tally = tally;
  }

  void compareAll() {
    compareLogouts();
    site.withoutTrace(() -> model.all(Derived.class).forEach(held -> held.compare(this, site)));
    model.users.forEach(this::compareCredentials);
  }

  void agree(Held held, String use, boolean expected, Outcome<?> outcome) {
    if (expected && outcome.ifRefused().isPresent()) {
      throw Disagreement.about(use + " " + held, true, Disagreement.answerIn(outcome));
    }
    agree(held, use, expected, outcome.ifAccepted().isPresent());
  }

  void agree(Held held, String use, boolean expected, boolean works) {
    if (expected != works) {
      throw Disagreement.about(use + " " + held + held.fate(), expected, "");
    }
  }

  /** Holds even if the model's own idea of trust is wrong. */
  void phishingOpensNoAdminPage(HeldSession session, boolean admitted) {
    if (session.holders.contains(Player.INTRUDER) && !session.user.lostMoreThanPhishable) {
      if (admitted) {
        throw new Disagreement("phishing alone opened the admin pages to " + session);
      }
      if (session.works() && session.user.isAdmin() && session.way == HeldSession.Way.PASSKEY) {
        tally.count(Tally.PHISHER_KEPT_OUT);
      }
    }
  }

  void phishingOpensNoVault(HeldSession session, boolean admitted) {
    if (session.holders.contains(Player.INTRUDER) && !session.user.lostMoreThanPhishable) {
      if (admitted) {
        throw new Disagreement(
            "phishing alone opened an app that requires a passkey to " + session);
      }
      if (session.works() && session.user.inVaultGroup && session.way == HeldSession.Way.PASSKEY) {
        tally.count(Tally.PHISHER_KEPT_FROM_APP);
      }
    }
  }

  /**
   * An app is told of each ending, and of nothing else. About a sign-in that has expired, it may
   * be.
   */
  private void compareLogouts() {
    List<UUID> told = site.deliverLogouts();
    model
        .all(HeldGrant.class)
        .forEach(
            grant ->
                grant.signIn.ifPresent(
                    id -> {
                      if (!grant.hasExpired()) {
                        agree(
                            grant,
                            "telling the app of the end of",
                            grant.logoutIsDue,
                            told.contains(id));
                      }
                      if (grant.logoutIsDue && told.contains(id)) {
                        tally.count(Tally.APP_TOLD);
                      }
                      grant.logoutIsDue = false;
                    }));
  }

  /** A credential that wrongly stays would otherwise show only if a step happened to use it. */
  private void compareCredentials(User user) {
    for (HeldCredential held : user.everHeld) {
      if (held.kind == HeldCredential.Kind.OUTSIDE_LOGIN) {
        agree(
            held,
            "finding",
            held.lives(),
            site.use(OutsideLogins.class).find(held.outside.identity()).isPresent());
      }
      if (held.kind.isKey()) {
        agree(
            held,
            "finding",
            held.lives(),
            site.world.stores.passkeys().find(held.keyId).isPresent());
      }
    }
  }
}
