package dev.keyward.application.movein;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Hands a file's rows on a few hundred at a time, and reports progress. */
final class RowBatches<T> implements Consumer<ForeignExport.Row<T>> {
  static final int SIZE = 500;
  private static final int ROWS_PER_REPORT = 40 * SIZE;

  private final List<ForeignExport.Row<T>> pending = new ArrayList<>();
  private final Consumer<List<ForeignExport.Row<T>>> work;
  private final IntConsumer progress;
  private int done;

  private RowBatches(Consumer<List<ForeignExport.Row<T>>> work, IntConsumer progress) {
    this.work = work;
    this.progress = progress;
  }

  /** Returns the number of rows, or the fault of the file. */
  static <T> Outcome<Integer> read(
      Function<Consumer<ForeignExport.Row<T>>, Optional<Refusal>> file,
      Consumer<List<ForeignExport.Row<T>>> work,
      IntConsumer progress) {
    RowBatches<T> batches = new RowBatches<>(work, progress);
    Optional<Refusal> fault = file.apply(batches);
    batches.flush();
    if (batches.done % ROWS_PER_REPORT != 0) {
      progress.accept(batches.done);
    }
    return fault
        .<Outcome<Integer>>map(Outcome.Refused::new)
        .orElseGet(() -> Outcome.accepted(batches.done));
  }

  @Override
  public void accept(ForeignExport.Row<T> row) {
    pending.add(row);
    if (pending.size() == SIZE) {
      flush();
    }
  }

  private void flush() {
    if (!pending.isEmpty()) {
      work.accept(List.copyOf(pending));
      done += pending.size();
      pending.clear();
      if (done % ROWS_PER_REPORT == 0) {
        progress.accept(done);
      }
    }
  }
}
