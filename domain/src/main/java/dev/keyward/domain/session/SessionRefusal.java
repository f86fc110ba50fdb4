package dev.keyward.domain.session;

import dev.keyward.domain.common.Reason;

/** Why a session cannot begin, or is not enough. */
public enum SessionRefusal implements Reason {
  SECOND_FACTOR_NEEDED,
  NOT_RECENT,
  TRUSTED_PASSKEY_NEEDED,
  NOT_BY_PASSWORD,
  RECOVERY_UNDER_WAY,
  NOT_FOUND;

  @Override
  public String feature() {
    return "session";
  }
}
