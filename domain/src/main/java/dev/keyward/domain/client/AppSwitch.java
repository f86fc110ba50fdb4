package dev.keyward.domain.client;

/** What an operator may turn on for one app. The names are stored. */
public enum AppSwitch {
  /** {@code response_type=id_token}. */
  ID_TOKEN_RESPONSE,
  JWT_ACCESS_TOKENS,
  CLIENT_CREDENTIALS,
  DEVICE_FLOW,
  /** It is an API, and may ask about the access tokens of other apps. */
  INTROSPECTION,
  /** Its addresses may use plain http outside the local network too. */
  PLAIN_HTTP
}
