package dev.keyward.application.config;

import dev.keyward.domain.declared.Entry;
import java.util.Locale;

/** What applying a config file does to one entry. */
public record Change(Entry entry, Effect effect) {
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
