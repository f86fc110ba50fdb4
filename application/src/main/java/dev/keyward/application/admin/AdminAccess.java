package dev.keyward.application.admin;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.common.Outcome;

/** Who may use the admin pages. */
public final class AdminAccess {
  private final Lineages lineages;

  public AdminAccess(Lineages lineages) {
    this.lineages = lineages;
  }

  public Outcome<SignedIn> check(SignedIn user) {
    return user.asAdmin()
        .then(
            admin ->
                lineages.derivedFrom(admin.session()).trusted()
                    ? Outcome.accepted(admin)
                    : Outcome.refused(AdminRefusal.PASSKEY_NOT_TRUSTED));
  }
}
