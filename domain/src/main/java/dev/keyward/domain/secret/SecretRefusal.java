package dev.keyward.domain.secret;

import dev.keyward.domain.common.Reason;

/** Why the secret is not changed. */
public enum SecretRefusal implements Reason {
  NOTHING_TO_ROTATE,
  USED_BEFORE,
  CHANGED_MEANWHILE;

  @Override
  public String feature() {
    return "secret";
  }
}
