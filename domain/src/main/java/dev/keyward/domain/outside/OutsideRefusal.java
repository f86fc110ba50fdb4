package dev.keyward.domain.outside;

import dev.keyward.domain.common.Reason;

/** Why a provider cannot be saved, or a login at one opens nothing. */
public enum OutsideRefusal implements Reason {
  ID_INVALID,
  ID_TAKEN,
  LABEL_INVALID,
  ISSUER_INVALID,
  ISSUER_TAKEN,
  ISSUER_UNUSABLE,
  CLIENT_ID_INVALID,
  CLIENT_SECRET_INVALID,
  NO_SUCH_PROVIDER,
  CHANGED_MEANWHILE,
  /** It expired, has served, or began in another browser or account. */
  TRIP_INVALID,
  DECLINED,
  SECRET_UNREADABLE,
  UNREACHABLE,
  BAD_ANSWER,
  NOT_FRESH,
  NOT_LINKED,
  ADDRESS_MISSING,
  ADDRESS_HAS_ACCOUNT,
  LINKED_ELSEWHERE,
  TOO_MANY,
  NOT_FOUND;

  @Override
  public String feature() {
    return "outside";
  }
}
