package dev.keyward.domain.account;

import dev.keyward.domain.common.Reason;

/** Why a request about an account, its address or its password was refused. */
public enum AccountRefusal implements Reason {
  EMAIL_MISSING,
  EMAIL_INVALID,
  EMAIL_TOO_LONG,
  EMAIL_TAKEN,
  EMAIL_UNCHANGED,
  EMAIL_DOMAIN_NOT_ALLOWED,
  EMAIL_ROUTED,
  EMAIL_ENCODED,
  INVITATION_NEEDED,
  GROUP_INVALID,
  TOO_MANY_GROUPS,
  PASSWORD_MISSING,
  PASSWORD_TOO_SHORT,
  PASSWORD_TOO_LONG,
  PASSWORD_GUESSABLE,
  PASSWORDS_DIFFER,
  WRONG_EMAIL_OR_PASSWORD,
  WRONG_PASSWORD,
  PASSWORDS_OFF,
  WRONG_EMAIL_OR_CODE,
  UNCONFIRMED,
  /** As the last, but no link has been mailed unless they have asked for one. */
  IMPORTED_UNCONFIRMED,
  DISABLED,
  GONE,
  LINK_INVALID,
  LINK_FOR_OTHER_ACCOUNT,
  LINK_FROM_OTHER_BROWSER;

  @Override
  public String feature() {
    return "account";
  }
}
