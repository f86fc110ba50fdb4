package dev.keyward.domain.client;

import dev.keyward.domain.common.Reason;

/** Why an app of another system stays behind, or needs a look. */
public enum ImportedAppRefusal implements Reason {
  IMPORTED_ID_INVALID,
  IMPORTED_ID_REPEATED,
  IMPORTED_AND_REMOVED,
  IMPORTED_SECRET_WEAK,
  IMPORTED_WITH_PLAIN_HTTP;

  @Override
  public String feature() {
    return "client";
  }
}
