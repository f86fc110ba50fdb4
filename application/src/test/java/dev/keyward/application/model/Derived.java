package dev.keyward.application.model;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** What was obtained with a session or a credential, and ends with it. */
abstract class Derived extends Held {
  final Set<HeldCredential> credentials = new LinkedHashSet<>();
  Optional<HeldSession> session = Optional.empty();
  Instant expiresAt;

  Derived(String kind, User user, Player holder, Duration lifetime) {
    super(kind, user, holder);
    this.expiresAt = madeAt.plus(lifetime);
  }

  /** Presents it to the product in every way that it can be used. All changes are undone. */
  abstract void compare(Checks checks, Site site);

  void obtainedBy(HeldSession source) {
    session = Optional.of(source);
    credentials.addAll(source.credentials);
  }

  boolean cameFrom(HeldSession source) {
    return session.equals(Optional.of(source));
  }

  boolean cameFrom(HeldCredential source) {
    return credentials.stream().anyMatch(source::sharesPlaceWith);
  }

  @Override
  boolean lives() {
    return super.lives() && user.model.now().isBefore(expiresAt);
  }
}
