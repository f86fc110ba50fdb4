package dev.keyward.application.oidc;

import dev.keyward.application.common.Port;
import java.util.Optional;

/** Posts a logout token to an app (OpenID Connect Back-Channel Logout 1.0, 2.5). */
@Port
public interface LogoutCourier {
  /**
   * Empty when the app has taken it, and else one line with the reason. It follows no redirect,
   * takes at most a few seconds, and never throws.
   */
  Optional<String> post(String uri, String logoutToken);
}
