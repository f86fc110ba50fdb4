package dev.keyward.domain.waysin;

import dev.keyward.domain.common.Reason;

/** Why a change would leave an account without a way in. */
public enum WaysInRefusal implements Reason {
  LAST_WAY_IN,
  LAST_SECOND_FACTOR,
  NO_SECOND_FACTOR,
  SECOND_FACTOR_REQUIRED,
  LAST_ADMIN_KEY,
  NO_RECOVERY_CODES;

  @Override
  public String feature() {
    return "waysin";
  }
}
