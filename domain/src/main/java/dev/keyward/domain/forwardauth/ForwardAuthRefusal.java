package dev.keyward.domain.forwardauth;

import dev.keyward.domain.common.Reason;

/** Why a guarded host cannot be listed or entered. */
public enum ForwardAuthRefusal implements Reason {
  HOST_INVALID,
  HOST_IS_KEYWARDS,
  HOST_NOT_LISTED,
  URL_INVALID,
  PLAIN_HTTP,
  NOT_IN_GROUP,
  NO_PASS,
  HANDOVER_INVALID,
  FORGED_HEADER,
  HOST_IS_TOO_WIDE,
  PATH_INVALID,
  PATH_RULE_INVALID,
  TOO_MANY_PATHS,
  URLS_DISAGREE,
  PASSKEY_NEEDED,
  PREFLIGHT,
  NOT_IN_PATH_GROUP;

  @Override
  public String feature() {
    return "forwardauth";
  }
}
