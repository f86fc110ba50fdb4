package dev.keyward.application.model;

import dev.keyward.application.forwardauth.Handover;
import dev.keyward.application.forwardauth.HostGuard;
import dev.keyward.domain.common.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A way into the guarded host: first the handover code, then the pass that it leads to. */
final class HeldPass extends Derived {
  Optional<String> pass = Optional.empty();
  private final String code;

  HeldPass(HeldSession source, Player holder, String code) {
    super("pass", source.user, holder, Duration.ofMinutes(1));
    this.code = code;
    obtainedBy(source);
  }

  Outcome<String> handOver(Site site) {
    return site.use(Handover.class)
        .finish(code, Site.GUARDED, site.handoverState)
        .map(Handover.Arrived::pass);
  }

  void arrive(String given) {
    pass = Optional.of(given);
    expiresAt = Instant.MAX;
  }

  @Override
  void compare(Checks checks, Site site) {
    checks.agree(
        this,
        pass.isPresent() ? "the cookie of" : "the handover code of",
        lives() && session.orElseThrow().works(),
        pass.map(Outcome::accepted)
            .orElseGet(() -> handOver(site))
            .then(cookie -> site.use(HostGuard.class).verify(Site.GUARDED, cookie)));
  }
}
