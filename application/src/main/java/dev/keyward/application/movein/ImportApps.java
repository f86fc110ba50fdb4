package dev.keyward.application.movein;

import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.movein.ForeignApp;

/** The apps of an export. None is taken over: each is counted as left out. */
public final class ImportApps {
  /** Judges every app, and writes nothing. */
  Outcome<ImportSummary.Counts> check(ForeignExport export, ImportListener listener) {
    return Batches.<ForeignApp>read(export::apps, rows -> {}, done -> {})
        .map(rows -> new ImportSummary.Counts(0, 0, rows, 0));
  }

  /** Called after the users are written, if the check found apps to add. Returns how many. */
  Outcome<Integer> write(ForeignExport export, Actor actor) {
    return Outcome.accepted(0);
  }
}
