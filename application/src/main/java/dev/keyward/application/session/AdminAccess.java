package dev.keyward.application.session;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.account.AdminRoleRefusal;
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
                    : Outcome.refused(AdminRoleRefusal.PASSKEY_NOT_TRUSTED));
  }
}
