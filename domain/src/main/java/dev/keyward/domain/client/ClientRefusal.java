package dev.keyward.domain.client;

import dev.keyward.domain.common.Reason;

/** Why an app cannot be registered or recognised. */
public enum ClientRefusal implements Reason {
  NAME_INVALID,
  REDIRECT_URI_INVALID,
  UNKNOWN,
  WRONG_SECRET,
  HAS_NO_SECRET,
  NEEDS_SECRET,
  KIND_IS_FIXED,
  CHANGED_MEANWHILE,
  DEVICE_FLOW_CAN_BE_PHISHED,
  BACK_CHANNEL_URI_INVALID,
  AUDIENCE_INVALID,
  HOME_URL_INVALID,
  SCOPE_INVALID;

  @Override
  public String feature() {
    return "client";
  }
}
