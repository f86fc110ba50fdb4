package dev.keyward.application.oidc;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.GrantToken;
import java.time.Duration;
import java.util.List;

/**
 * An access token as an app receives it.
 *
 * @param text opaque, or a JWT
 */
public record AccessToken(String text, Duration lifetime, List<String> scopes) {
  Bytes digest() {
    return GrantToken.digestOf(text).orElseThrow();
  }

  @Override
  public String toString() {
    return "AccessToken[hidden]";
  }
}
