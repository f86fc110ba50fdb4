package dev.keyward.application.model;

import dev.keyward.application.testing.World;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All that has ever been issued, whether or not it still lives. */
final class Model {
  final List<User> users = new ArrayList<>();
  boolean secondFactorRequired;

  private final List<Held> issued = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Supplier<Instant> clock;

  Model(Supplier<Instant> clock) {
    this.clock = clock;
  }

  Instant now() {
    return clock.get();
  }

  <T extends Held> T add(T held) {
    issued.add(held);
    return held;
  }

  /** Oldest first. */
  <T extends Held> Stream<T> all(Class<T> type) {
    return issued.stream().filter(type::isInstance).map(type::cast);
  }

  String nameFor(String kind) {
    return kind.toLowerCase(Locale.ROOT).replace('_', ' ')
        + " "
        + counts.merge(kind, 1, Integer::sum);
  }

  String newAddress() {
    return nameFor("mailbox").replace(" ", "") + "@example.org";
  }

  String newPassword() {
    return World.PASSWORD + " " + nameFor("variant");
  }
}
