package dev.keyward.application.model;

import java.util.Locale;

/** Who acts. Every account is the owner's, and the intruder has what they stole or made of it. */
enum Player {
  OWNER,
  INTRUDER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
