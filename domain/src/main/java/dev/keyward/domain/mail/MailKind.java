package dev.keyward.domain.mail;

/** What a mail says. The names are stored. */
public enum MailKind {
  CONFIRM_SIGN_UP,
  /** Tells an owner that someone tried to use their address for another account. */
  ALREADY_REGISTERED,
  CONFIRM_NEW_EMAIL,
  RECOVER,
  MAIL_RECOVERY_IS_OFF,
  PASSKEY_ADDED,
  PASSKEY_DELETED,
  PASSWORD_SET,
  PASSWORD_REMOVED,
  APP_ADDED,
  APP_REMOVED,
  SECOND_FACTOR_ON,
  SECOND_FACTOR_OFF,
  CODES_CREATED,
  CODE_USED,
  MAIL_RECOVERY_ON,
  MAIL_RECOVERY_OFF,
  RECOVERED,
  EMAIL_CHANGED,
  ACCOUNT_DELETED,
  /** An operator's check of the mail settings. It is never queued. */
  TEST,
  /** A password login from a browser that the account has not used. */
  NEW_BROWSER,
  INVITATION,
  OUTSIDE_LOGIN_ADDED,
  OUTSIDE_LOGIN_REMOVED,
  /** As {@link #NEW_BROWSER}, by an outside login. */
  NEW_BROWSER_OUTSIDE
}
