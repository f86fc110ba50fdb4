package dev.keyward.application.config;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Names the options in which a stored entry is not what the file wants. */
final class Differences<T> {
  private final T stored;
  private final T wanted;
  private final List<String> keys = new ArrayList<>();

  Differences(T stored, T wanted) {
    this.stored = stored;
    this.wanted = wanted;
  }

  Differences<T> in(String key, Function<T, Object> value) {
    return note(key, !value.apply(stored).equals(value.apply(wanted)));
  }

  Differences<T> note(String key, boolean differs) {
    if (differs) {
      keys.add(key);
    }
    return this;
  }

  List<String> keys() {
    return List.copyOf(keys);
  }
}
