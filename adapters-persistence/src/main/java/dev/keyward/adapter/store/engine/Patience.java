package dev.keyward.adapter.store.engine;

import java.time.Duration;

/** How long a connection waits for a database server. */
public enum Patience {
  REQUEST(Duration.ofSeconds(10), Duration.ofSeconds(8)),
  COMMAND(Duration.ofSeconds(60), Duration.ofSeconds(50)),
  /** An index on a large table takes its time. */
  MIGRATION(Duration.ZERO, Duration.ofHours(1));

  /** Zero for no limit. */
  public final Duration forAnswer;

  /** The shorter one, so that a held lock is not taken for a lost server. */
  public final Duration forLock;

  Patience(Duration forAnswer, Duration forLock) {
    this.forAnswer = forAnswer;
    this.forLock = forLock;
  }
}
