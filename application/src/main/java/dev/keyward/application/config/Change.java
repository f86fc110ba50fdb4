package dev.keyward.application.config;

import dev.keyward.domain.declared.Entry;
import java.util.List;
import java.util.Locale;

/**
 * What applying a config file does to one entry.
 *
 * @param keys those that change, of an entry that stays
 */
public record Change(Entry entry, Effect effect, List<String> keys) {
  /** As in "changed (group, require)". */
  public String text() {
    return effect.text() + (keys.isEmpty() ? "" : " (" + String.join(", ", keys) + ")");
  }

  /** To take something over is to declare what was made by hand or imported. */
  public enum Effect {
    ADDED,
    CHANGED,
    REMOVED,
    TAKEN_OVER,
    TAKEN_OVER_AND_CHANGED;

    public String text() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
