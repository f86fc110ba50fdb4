package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.site.Exit;
import jakarta.inject.Singleton;

@Singleton
final class HostExit implements Exit {
  static final String PATH = "/auth/enter";

  @Override
  public String path() {
    return PATH;
  }
}
