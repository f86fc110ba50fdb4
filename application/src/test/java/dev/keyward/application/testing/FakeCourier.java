package dev.keyward.application.testing;

import dev.keyward.application.oidc.LogoutCourier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** A courier whose apps live in memory. */
public final class FakeCourier implements LogoutCourier {
  /** What an app has been sent. */
  public record Post(String uri, String token) {}

  public final List<Post> posts = new ArrayList<>();

  /** What an address does when it is posted to: it answers with a status. */
  public ToIntFunction<String> apps = uri -> 200;

  @Override
  public Optional<String> post(String uri, String logoutToken) {
    posts.add(new Post(uri, logoutToken));
    int status = apps.applyAsInt(uri);
    return status / 100 == 2 ? Optional.empty() : Optional.of("it answered with status " + status);
  }
}
