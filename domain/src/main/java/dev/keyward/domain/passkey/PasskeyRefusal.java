package dev.keyward.domain.passkey;

import dev.keyward.domain.common.Reason;

/** Why a ceremony, or a change to a passkey, was refused. */
public enum PasskeyRefusal implements Reason {
  MALFORMED,
  WRONG_TYPE,
  WRONG_CHALLENGE,
  WRONG_ORIGIN,
  CROSS_ORIGIN,
  WRONG_RP_ID,
  USER_NOT_PRESENT,
  USER_NOT_VERIFIED,
  UNSUPPORTED_ALGORITHM,
  WRONG_SIGNATURE,
  UNKNOWN,
  DELETED,
  NONE_HELD,
  SECOND_FACTOR_ONLY,
  WRONG_USER_HANDLE,
  COUNTER_WENT_BACK,
  ALREADY_REGISTERED,
  LIMIT_REACHED,
  NOT_FOUND,
  NAME_MISSING,
  NAME_TOO_LONG,
  NAME_INVALID;

  @Override
  public String feature() {
    return "passkey";
  }

  /** Else a forged signature would tell a real credential id from a decoy. */
  @Override
  public Reason shownAs() {
    return this == WRONG_SIGNATURE ? UNKNOWN : this;
  }
}
