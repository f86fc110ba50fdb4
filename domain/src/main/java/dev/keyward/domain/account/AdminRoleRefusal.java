package dev.keyward.domain.account;

import dev.keyward.domain.common.Reason;

/** Why someone may not act as an admin, or may not stop being one. */
public enum AdminRoleRefusal implements Reason {
  NOT_ADMIN,
  PASSKEY_NEEDED,
  PASSKEY_NOT_TRUSTED,
  LAST_ADMIN;

  @Override
  public String feature() {
    return "admin";
  }
}
