package dev.keyward.application.movein;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import java.util.BitSet;

/** What the check has decided about each line of one file. */
final class Verdicts {
  private final BitSet fresh = new BitSet();
  private final BitSet present = new BitSet();
  private final BitSet leftOut = new BitSet();
  private final BitSet bad = new BitSet();
  private final ImportListener.Part part;
  private final ImportListener listener;

  private final ForeignExport export;

  Verdicts(ImportListener.Part part, ForeignExport export, ImportListener listener) {
    this.export = export;
    this.part = part;
    this.listener = listener;
  }

  void accept(int line) {
    fresh.set(line, !bad.get(line));
  }

  void leaveAsItIs(int line) {
    present.set(line, !bad.get(line));
  }

  void leaveOut(int line) {
    leftOut.set(line, !bad.get(line));
  }

  void reject(int line, Refusal why) {
    if (!bad.get(line)) {
      listener.badRow(part, line, why);
    }
    bad.set(line);
    fresh.clear(line);
    present.clear(line);
    leftOut.clear(line);
  }

  void doubt(int line, Refusal why) {
    listener.doubtfulRow(part, line, why);
  }

  /** Nothing says which of two rows with one key is right, so both are rejected. */
  void requireUnique(LineIndex seen, Bytes key, int line, Reason otherwise) {
    int earlier = seen.note(key, line);
    if (earlier != LineIndex.NONE) {
      reject(earlier, new Refusal(otherwise, alsoOn(line)));
      reject(line, new Refusal(otherwise, alsoOn(earlier)));
    }
  }

  private String alsoOn(int line) {
    return export
        .placeOf(part, line)
        .map(place -> "also in " + place)
        .orElse("also on line " + line);
  }

  boolean isFresh(int line) {
    return fresh.get(line);
  }

  boolean isPresent(int line) {
    return present.get(line);
  }

  boolean isLeftOut(int line) {
    return leftOut.get(line);
  }

  ImportSummary.Counts counts() {
    return new ImportSummary.Counts(
        fresh.cardinality(), present.cardinality(), leftOut.cardinality(), bad.cardinality());
  }
}
