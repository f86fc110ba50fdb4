package dev.keyward.domain.movein;

import dev.keyward.domain.common.Reason;

/** Why an app stays behind, or does not come as it was. */
public enum AppMoveRefusal implements Reason {
  APP_ID_INVALID,
  APP_ID_REPEATED,
  APP_REMOVED,
  APP_SECRET_WEAK;

  @Override
  public String feature() {
    return "movein";
  }
}
