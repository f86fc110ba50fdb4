package dev.keyward.domain.movein;

import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Refusal;
import java.util.List;
import java.util.Optional;

/**
 * An OpenID Connect client as another system knew it.
 *
 * @param secret absent for a public client
 * @param changes what the reader had to drop or narrow, for the operator to look at
 */
public record ForeignApp(
    ClientId id,
    Optional<String> secret,
    String name,
    List<String> redirectUris,
    List<String> logoutUris,
    AppOptions options,
    List<Refusal> changes) {
  @Override
  public String toString() {
    return "ForeignApp[" + id.text() + "]";
  }
}
