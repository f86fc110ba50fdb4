package dev.keyward.adapter.keycloak;

import dev.keyward.domain.common.Reason;

/** Why a Keycloak export, or a part of it, cannot be taken over as it is. */
public enum KeycloakRefusal implements Reason {
  NOT_JSON,
  NOT_EXPORT,
  REALM_UNCLEAR,
  REALM_REPEATED,
  REALM_DISABLED,
  FILE_MISSING,
  USERS_ELSEWHERE,
  WRONG_SHAPE,
  NO_ADDRESS,
  NOT_OPENID,
  CLIENT_DISABLED,
  SECRET_MASKED,
  SETTING_UNSUPPORTED,
  NO_FLOW,
  FLOW_DROPPED,
  WILDCARD_NARROWED,
  MAPPERS_DROPPED,
  ROLES_WIDENED;

  @Override
  public String feature() {
    return "keycloak";
  }
}
