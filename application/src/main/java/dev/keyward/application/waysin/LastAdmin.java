package dev.keyward.application.waysin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AdminRoleRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.waysin.WaysInRefusal;
import java.util.List;
import java.util.Set;

/**
 * Keeps the site from losing its last admin who can get in. Call it in the transaction that makes
 * the change.
 */
public final class LastAdmin {
  private final AccountStore accounts;
  private final WaysInLookup waysIn;

  public LastAdmin(AccountStore accounts, WaysInLookup waysIn) {
    this.accounts = accounts;
    this.waysIn = waysIn;
  }

  /**
   * The account, if the site can do without it as an admin. An only admin stays even before their
   * first passkey.
   */
  public Outcome<Account> spare(Account account) {
    if (!account.isAdmin()) {
      return Outcome.accepted(account);
    }
    List<Account> others = othersThan(account);
    boolean needed =
        others.isEmpty() || (canGetIn(account) && others.stream().noneMatch(this::canGetIn));
    return needed ? Outcome.refused(AdminRoleRefusal.LAST_ADMIN) : Outcome.accepted(account);
  }

  /** The keys, if the site keeps an admin who can get in without them. */
  public Outcome<Set<CredentialId>> spare(Account owner, Set<CredentialId> keys) {
    List<Passkey> trusted = owner.isAdmin() ? waysIn.of(owner).trustedPasskeys() : List.of();
    boolean needed =
        !trusted.isEmpty()
            && trusted.stream().map(Passkey::id).allMatch(keys::contains)
            && othersThan(owner).stream().noneMatch(this::canGetIn);
    return needed ? Outcome.refused(WaysInRefusal.LAST_ADMIN_KEY) : Outcome.accepted(keys);
  }

  private List<Account> othersThan(Account admin) {
    return accounts.lockAdmins().stream().filter(other -> !other.id().equals(admin.id())).toList();
  }

  private boolean canGetIn(Account admin) {
    return !waysIn.of(admin).trustedPasskeys().isEmpty();
  }
}
