package dev.keyward.application.movein;

import dev.keyward.domain.common.Refusal;

/** Whoever watches an import. */
public interface ImportListener {
  /** The two files. */
  enum Part {
    USERS,
    PASSKEYS
  }

  /** What is being done to a file. */
  enum Phase {
    CHECKING,
    WRITING
  }

  /** Called now and then, and at the end of each file that has rows. */
  void progress(Phase phase, Part part, int rows);

  void badRow(Part part, int line, Refusal why);

  /** An app that stays behind. The refusal's detail names it. */
  default void appLeftBehind(Refusal why) {}

  /** A row that is good, but may not do what the operator expects. */
  default void doubtfulRow(Part part, int line, Refusal why) {}

  /** An app that comes, but not quite as it was. Likewise. */
  default void appChanged(Refusal how) {}
}
