package dev.keyward.application.model;

import dev.keyward.application.secondfactor.RememberedBrowsers;
import dev.keyward.domain.common.Token;
import java.time.Duration;

/** The cookie of a browser that is remembered for the second factor. */
final class HeldBrowser extends Derived {
  final Token cookie;

  HeldBrowser(HeldCredential factor, Player holder, Token cookie) {
    super("remembered browser", factor.user, holder, Duration.ofDays(30));
    this.cookie = cookie;
    credentials.add(factor);
  }

  @Override
  void compare(Checks checks, Site site) {
    checks.agree(
        this,
        "presenting",
        lives(),
        site.use(RememberedBrowsers.class).factorBehind(user.id, cookie).isPresent());
  }
}
