package dev.keyward.domain.audit;

import dev.keyward.domain.mail.MailKind;
import java.util.Optional;

/** What happened. The names are stored. */
public enum EventKind {
  SIGNED_IN,
  SIGN_IN_REFUSED,
  SESSIONS_ENDED,
  EMAIL_CONFIRMED,
  INVITED,
  DISABLED,
  ENABLED,
  GROUPS_CHANGED,
  USER_DELETED,
  RECOVERY_LINK_ISSUED,
  HOST_SAVED,
  HOST_REMOVED,
  CLIENT_ADDED,
  CLIENT_SECRET_ROTATED,
  CLIENT_REMOVED,
  SIGNING_KEY_ROTATED,
  APP_SIGNED_IN,
  APP_REVOKED,
  USERS_IMPORTED,
  EXPORTED,
  RESTORED,
  COUNTER_WENT_BACK,
  SECRET_ROTATED,
  NAME_CHANGED,
  USERNAME_CHANGED,
  CLAIM_SET,
  CLAIM_REMOVED,
  CLIENT_CHANGED,
  DEVICE_APPROVED,
  BROWSER_REMEMBERED,
  BROWSERS_FORGOTTEN,
  SITE_SET_UP,
  PASSKEY_ADDED(MailKind.PASSKEY_ADDED),
  PASSKEY_DELETED(MailKind.PASSKEY_DELETED),
  PASSWORD_SET(MailKind.PASSWORD_SET),
  PASSWORD_REMOVED(MailKind.PASSWORD_REMOVED),
  APP_ADDED(MailKind.APP_ADDED),
  APP_REMOVED(MailKind.APP_REMOVED),
  SECOND_FACTOR_ON(MailKind.SECOND_FACTOR_ON),
  SECOND_FACTOR_OFF(MailKind.SECOND_FACTOR_OFF),
  CODES_CREATED(MailKind.CODES_CREATED),
  CODE_USED(MailKind.CODE_USED),
  MAIL_RECOVERY_ON(MailKind.MAIL_RECOVERY_ON),
  MAIL_RECOVERY_OFF(MailKind.MAIL_RECOVERY_OFF),
  RECOVERED(MailKind.RECOVERED),
  EMAIL_CHANGED(MailKind.EMAIL_CHANGED);

  private final Optional<MailKind> notice;

  EventKind() {
    this.notice = Optional.empty();
  }

  EventKind(MailKind notice) {
    this.notice = Optional.of(notice);
  }

  /** The mail that tells the account's owner. */
  public Optional<MailKind> notice() {
    return notice;
  }
}
