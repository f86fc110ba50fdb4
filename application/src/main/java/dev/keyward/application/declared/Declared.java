package dev.keyward.application.declared;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.DeclaredRefusal;
import dev.keyward.domain.declared.Entry;

/** Tells what belongs to the config file, and hands it back. */
public final class Declared {
  private final DeclarationStore store;
  private final AuditLog audit;
  private final Transactions transactions;

  public Declared(DeclarationStore store, AuditLog audit, Transactions transactions) {
    this.store = store;
    this.audit = audit;
    this.transactions = transactions;
  }

  public Declarations now() {
    return store.find();
  }

  /**
   * Refuses anyone but the file a change to what it declares. Call it in the change's transaction,
   * so that no starting node declares the entry in between.
   */
  public Outcome<Entry> allowChange(Entry entry, Actor actor) {
    if (actor.equals(Actor.CONFIG_FILE)) {
      return Outcome.accepted(entry);
    }
    Declarations declared = store.lock();
    return declared.include(entry)
        ? Outcome.refused(DeclaredRefusal.READ_ONLY, declared.file())
        : Outcome.accepted(entry);
  }

  /** Everything stays as it is, and can be changed by hand again. Returns what was declared. */
  public Declarations release(Actor actor) {
    return transactions.run(
        () -> {
          // Looked at first, since taking the lock may write to a database that is still empty.
          if (store.find().equals(Declarations.NONE)) {
            return Declarations.NONE;
          }
          Declarations before = store.lock();
          store.save(Declarations.NONE);
          audit.write(EventKind.CONFIG_RELEASED, before.file(), actor);
          return before;
        });
  }
}
