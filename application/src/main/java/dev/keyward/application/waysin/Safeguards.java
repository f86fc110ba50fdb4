package dev.keyward.application.waysin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.waysin.WaysInRefusal;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns the second factor and recovery by mail on and off. */
public final class Safeguards {
  private final SensitiveChanges changes;
  private final WaysInLookup waysIn;
  private final AccountStore accounts;
  private final AuditLog audit;
  private final Revocation revocation;

  public Safeguards(
      SensitiveChanges changes,
      WaysInLookup waysIn,
      AccountStore accounts,
      AuditLog audit,
      Revocation revocation) {
    this.changes = changes;
    this.waysIn = waysIn;
    this.accounts = accounts;
    this.audit = audit;
    this.revocation = revocation;
  }

  public Outcome<Account> turnSecondFactorOn(SignedIn user, Browser browser) {
    return changes.make(
        user, (steps, account) -> steps.take(turnSecondFactorOn(user, account, browser)));
  }

  /** Makes a change that adds a second factor, and turns that on in the same step. */
  public Outcome<Account> turnSecondFactorOnWith(
      SignedIn user, Supplier<Outcome<?>> addFactor, Browser browser) {
    return changes.complete(
        user,
        (steps, account) -> {
          steps.take(addFactor.get());
          return steps.take(turnSecondFactorOn(user, account, browser));
        });
  }

  public Outcome<Account> turnSecondFactorOff(SignedIn user, Browser browser) {
    return changes.make(
        user,
        (steps, account) -> {
          steps.require(
              !waysIn.of(account).secondFactorIsRequired(), WaysInRefusal.SECOND_FACTOR_REQUIRED);
          return saveWithoutSecondFactor(account, browser);
        });
  }

  /**
   * After a recovery, a second factor that nothing can answer would lock the password out again.
   * Call it with the account locked.
   */
  public Account dropUnanswerableSecondFactor(Account account, Browser browser) {
    return waysIn.of(account).hasSecondFactor()
        ? account
        : saveWithoutSecondFactor(account, browser);
  }

  public Outcome<Account> turnMailRecoveryOn(SignedIn user, Browser browser) {
    return changes.make(
        user,
        (steps, account) ->
            save(
                account,
                account.without(AccountFlag.NO_MAIL_RECOVERY),
                EventKind.MAIL_RECOVERY_ON,
                browser));
  }

  /** Links that are already on their way stop working too. */
  public Outcome<Account> turnMailRecoveryOff(SignedIn user, Browser browser) {
    return changes.make(
        user,
        (steps, account) -> {
          steps.require(
              waysIn.of(account).recoveryCodes() > 0 && !waysIn.hasImportedCodes(account),
              WaysInRefusal.NO_RECOVERY_CODES);
          revocation.cancelLinks(account.id());
          return save(
              account,
              account.with(AccountFlag.NO_MAIL_RECOVERY),
              EventKind.MAIL_RECOVERY_OFF,
              browser);
        });
  }

  /** All else ends, since a password alone may have obtained it. */
  private Outcome<Account> turnSecondFactorOn(SignedIn user, Account account, Browser browser) {
    if (!waysIn.of(account).hasSecondFactor()) {
      return Outcome.refused(WaysInRefusal.NO_SECOND_FACTOR);
    }
    if (!account.has(AccountFlag.SECOND_FACTOR)) {
      revocation.shutOut(account.id(), Optional.of(user.session()));
      audit.write(EventKind.SESSIONS_ENDED, account, "", browser);
    }
    return Outcome.accepted(
        save(
            account, account.with(AccountFlag.SECOND_FACTOR), EventKind.SECOND_FACTOR_ON, browser));
  }

  private Account saveWithoutSecondFactor(Account account, Browser browser) {
    return save(
        account, account.without(AccountFlag.SECOND_FACTOR), EventKind.SECOND_FACTOR_OFF, browser);
  }

  private Account save(Account before, Account after, EventKind event, Browser browser) {
    if (!after.equals(before)) {
      accounts.update(after);
      audit.write(event, after, "", browser);
    }
    return after;
  }
}
