package dev.keyward.application.waysin;

import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.lineage.Ref;
import java.util.List;
import java.util.Optional;

/**
 * Takes away what an account had before someone who showed none of it took it over. Whoever
 * registered its address elsewhere may have been a stranger. Call it with the account locked, and
 * end its sessions too.
 */
public final class FreshStart {
  private final KeyRing keys;
  private final AuthenticatorAppStore apps;
  private final RecoveryCodeStore codes;
  private final OutsideLogins outsideLogins;

  public FreshStart(
      KeyRing keys,
      AuthenticatorAppStore apps,
      RecoveryCodeStore codes,
      OutsideLogins outsideLogins) {
    this.keys = keys;
    this.apps = apps;
    this.codes = codes;
    this.outsideLogins = outsideLogins;
  }

  /** Returns the account as it is to be stored. */
  public Account keepOnly(Ref newCredential, Account account) {
    keys.of(account).stream()
        .filter(key -> !Ref.key(key.id()).equals(newCredential))
        .forEach(key -> keys.remove(account, key, Optional.empty()));
    removeAllButKeysAndPassword(account);
    // Its recovery codes are gone, which leaves only mail.
    Account recoverable = account.without(AccountFlag.NO_MAIL_RECOVERY);
    return newCredential.equals(Ref.PASSWORD) ? recoverable : recoverable.removePassword();
  }

  public void removeAllButKeysAndPassword(Account account) {
    apps.remove(account.id());
    codes.replace(account.id(), List.of());
    outsideLogins.removeAllOf(account.id());
  }
}
