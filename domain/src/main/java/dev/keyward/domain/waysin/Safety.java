package dev.keyward.domain.waysin;

import dev.keyward.domain.account.AccountFlag;

/**
 * What keeps an account from being unphishable, in the order in which its owner should see to it.
 */
public enum Safety {
  NO_PASSKEY,
  /** Codes come before anything is taken away, so that a lost device locks nobody out. */
  NO_RECOVERY_CODES,
  PASSWORD,
  OUTSIDE_LOGIN,
  MAIL_RECOVERY,
  /**
   * Only passkeys and recovery codes open it. An app's code opens nothing without a password or a
   * mailed link.
   */
  STRONGEST;

  public static Safety of(WaysIn ways) {
    if (ways.passkeys().isEmpty()) {
      return NO_PASSKEY;
    }
    if (ways.recoveryCodes() == 0) {
      return NO_RECOVERY_CODES;
    }
    if (ways.hasPassword()) {
      return PASSWORD;
    }
    if (ways.hasOutsideLogin()) {
      return OUTSIDE_LOGIN;
    }
    boolean mailNeedsAKey = ways.secondFactorIsOn() && !ways.hasApp();
    return mailNeedsAKey || ways.account().has(AccountFlag.NO_MAIL_RECOVERY)
        ? STRONGEST
        : MAIL_RECOVERY;
  }
}
