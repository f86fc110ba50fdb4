package dev.keyward.adapter.web.oidc;

/** The provider's paths. */
final class Endpoints {
  static final String TOKEN = "/oidc/token";
  static final String USERINFO = "/oidc/userinfo";
  static final String REVOKE = "/oidc/revoke";
  static final String INTROSPECT = "/oidc/introspect";
  static final String DEVICE_AUTHORIZATION = "/oidc/device";
  static final String DEVICE_PAGE = "/device";
  static final String JWKS = "/oidc/jwks";
  static final String LOGOUT = "/oidc/logout";

  private Endpoints() {}
}
