package dev.keyward.domain.declared;

import dev.keyward.domain.common.Reason;

/** Why something declared cannot be changed, or a config file cannot be applied. */
public enum DeclaredRefusal implements Reason {
  READ_ONLY,
  SECRET_WEAK,
  PROVIDER_IN_USE,
  PROVIDER_IS_FIXED;

  @Override
  public String feature() {
    return "declared";
  }
}
