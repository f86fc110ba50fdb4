package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.site.Site;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppSwitch;
import java.util.LinkedHashMap;
import java.util.Map;

/** The addresses that an app's settings may ask for. */
public final class ProviderAddresses {
  private ProviderAddresses() {}

  public static String discovery(Site site) {
    return site.origin() + "/.well-known/openid-configuration";
  }

  /** Those that this app may use, by a short name, for an app that reads no discovery document. */
  public static Map<String, String> endpoints(Site site, App app) {
    Map<String, String> paths = new LinkedHashMap<>();
    paths.put("authorization", AuthorizeExit.PATH);
    paths.put("token", Endpoints.TOKEN);
    paths.put("userinfo", Endpoints.USERINFO);
    paths.put("jwks", Endpoints.JWKS);
    paths.put("logout", Endpoints.LOGOUT);
    paths.put("revocation", Endpoints.REVOKE);
    if (!app.client().isPublic()) {
      paths.put("introspection", Endpoints.INTROSPECT);
    }
    if (app.options().allow(AppSwitch.DEVICE_FLOW)) {
      paths.put("device", Endpoints.DEVICE_AUTHORIZATION);
    }
    paths.replaceAll((name, path) -> site.origin() + path);
    return paths;
  }
}
