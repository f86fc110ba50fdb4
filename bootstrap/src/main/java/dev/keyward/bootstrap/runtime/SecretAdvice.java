package dev.keyward.bootstrap.runtime;

import dev.keyward.domain.secret.SecretState;

/** What to tell an operator about the secret. */
public final class SecretAdvice {
  private SecretAdvice() {}

  public static String about(SecretState state) {
    return switch (state) {
      case MATCHES -> "It is the secret that the database is under.";
      case ROTATION_CUT_OFF ->
          "KEYWARD_SECRET is in force, but its rotation has not finished. Run: secret rotate";
      case AWAITS_ROTATION ->
          "KEYWARD_SECRET is not in force yet: the database is under KEYWARD_OLD_SECRET, or under"
              + " a reading that the locale garbled. Once every node has these settings, run: secret rotate";
      case UNKNOWN ->
          "KEYWARD_SECRET: is not the secret that this database is under. Give every node and"
              + " command the same one, which after a rotation is the new one; a generated one is in"
              + " the file \"secret\" of the first node's data folder. To change it, also set"
              + " KEYWARD_OLD_SECRET.";
    };
  }
}
