package dev.keyward.application.model;

import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Something that opens an account, as the model sees it, and who holds it. */
abstract class Held {
  final User user;
  final Set<Player> holders = EnumSet.noneOf(Player.class);
  final Instant madeAt;
  private final String name;
  private Optional<String> endedBy = Optional.empty();

  Held(String kind, User user, Player holder) {
    this.user = user;
    this.madeAt = user.model.now();
    this.name = user.model.nameFor(kind) + " of " + user;
    holders.add(holder);
  }

  /** For good: nothing brings it back. */
  void end(String event) {
    endedBy = endedBy.or(() -> Optional.of(event));
  }

  boolean lives() {
    return endedBy.isEmpty();
  }

  String fate() {
    return endedBy.map(event -> " (ended: " + event + ")").orElse("");
  }

  @Override
  public String toString() {
    return name;
  }
}
