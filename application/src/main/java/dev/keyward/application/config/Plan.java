package dev.keyward.application.config;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The changes that a file calls for, gathered before any is made. */
final class Plan {
  /** One call of a use case. */
  private record Write(Entry entry, Supplier<Outcome<?>> call) {}

  private final Declarations before;
  private final Declarations after;
  private final List<Change> changes = new ArrayList<>();
  private final List<Write> writes = new ArrayList<>();
  private final List<Runnable> afterCommit = new ArrayList<>();

  Plan(Declarations before, Declarations after) {
    this.before = before;
    this.after = after;
  }

  /** Those that were declared, and are no longer. */
  List<Entry> leaving(Entry.Kind kind) {
    return before.of(kind).stream().filter(entry -> !after.include(entry)).toList();
  }

  void add(Entry entry, Supplier<Outcome<?>> call) {
    note(entry, Change.Effect.ADDED, List.of(), List.of(call));
  }

  void remove(Entry entry, Supplier<Outcome<?>> call) {
    note(entry, Change.Effect.REMOVED, List.of(), List.of(call));
  }

  /** For one that exists. There are no calls where it is as the file wants it. */
  void keep(Entry entry, List<String> keys, List<Supplier<Outcome<?>>> calls) {
    if (!before.include(entry)) {
      note(
          entry,
          calls.isEmpty() ? Change.Effect.TAKEN_OVER : Change.Effect.TAKEN_OVER_AND_CHANGED,
          keys,
          calls);
    } else if (!calls.isEmpty()) {
      note(entry, Change.Effect.CHANGED, keys, calls);
    }
  }

  void afterCommit(Runnable work) {
    afterCommit.add(work);
  }

  List<Change> changes() {
    return List.copyOf(changes);
  }

  /** Stops at the first refusal, which then names its entry. */
  Outcome<List<Change>> carryOut() {
    for (Write write : writes) {
      Optional<Refusal> refusal = write.call().get().ifRefused();
      if (refusal.isPresent()) {
        return Outcome.refused(refusal.get().reason(), write.entry().text());
      }
    }
    return Outcome.accepted(changes());
  }

  void finish() {
    afterCommit.forEach(Runnable::run);
  }

  static void require(Steps steps, boolean holds, Reason otherwise, Entry entry) {
    steps.take(holds ? Outcome.accepted(entry) : Outcome.<Entry>refused(otherwise, entry.text()));
  }

  private void note(
      Entry entry, Change.Effect effect, List<String> keys, List<Supplier<Outcome<?>>> calls) {
    changes.add(new Change(entry, effect, keys));
    calls.forEach(call -> writes.add(new Write(entry, call)));
  }
}
