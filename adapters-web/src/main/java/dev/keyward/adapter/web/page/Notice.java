package dev.keyward.adapter.web.page;

import dev.keyward.adapter.web.theme.Messages;

/** What the next page says after a redirect. It travels in a cookie, so it holds no free text. */
public enum Notice {
  CONFIRMED,
  CONFIRMATION_SENT,
  LOGGED_OUT,
  OUTSIDE_RETURN_URL,
  PASSKEY_RENAMED,
  PASSKEY_DELETED,
  PASSWORD_SET,
  PASSWORD_REMOVED,
  SECOND_FACTOR_SAVED,
  MAIL_RECOVERY_SAVED,
  RECOVERY_SENT,
  RECOVERED,
  LOST_KEYS_REMOVED,
  EMAIL_CHANGE_SENT,
  EMAIL_CHANGED,
  EMAIL_PROVEN,
  SESSIONS_ENDED,
  APP_REVOKED,
  OUTSIDE_LOGIN_LINKED,
  OUTSIDE_LOGIN_UNLINKED,
  DONE;

  static final String COOKIE = "notice";

  String messageKey() {
    return Messages.key("page.notice", this);
  }
}
