package dev.keyward.domain.identity;

import dev.keyward.domain.common.Reason;

/** Why a name or a claim was not stored. */
public enum IdentityRefusal implements Reason {
  NAME_INVALID,
  USERNAME_INVALID,
  USERNAME_TAKEN,
  CLAIM_NAME_INVALID,
  CLAIM_IS_STANDARD,
  CLAIM_VALUE_INVALID,
  TOO_MANY_CLAIMS,
  NO_SUCH_CLAIM;

  @Override
  public String feature() {
    return "identity";
  }
}
