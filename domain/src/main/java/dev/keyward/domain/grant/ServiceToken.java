package dev.keyward.domain.grant;

import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The stored side of an access token that an app holds for itself, by client credentials.
 *
 * @param secretDigest of the secret that obtained it, with which it ends
 */
public record ServiceToken(
    Bytes digest, ClientId client, Bytes secretDigest, List<String> scopes, Instant expiresAt) {
  public ServiceToken {
    scopes = List.copyOf(scopes);
  }

  /** Whether the app, as it is now, would still get it. */
  public boolean stands(App app, Instant now) {
    return now.isBefore(expiresAt)
        && app.client().secretDigest().equals(Optional.of(secretDigest))
        && app.options().allow(AppSwitch.CLIENT_CREDENTIALS)
        && app.options().apiScopes().containsAll(scopes);
  }
}
