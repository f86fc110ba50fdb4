package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.site.Exit;
import jakarta.inject.Singleton;

@Singleton
final class AuthorizeExit implements Exit {
  static final String PATH = "/oidc/authorize";

  @Override
  public String path() {
    return PATH;
  }
}
