package dev.keyward.adapter.store.sharedcommit;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.sharedcommit.Share.Word;
import dev.keyward.domain.passkey.CredentialId;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Lets callers who arrive while transactions are under way share the next one. The first of them
 * runs everyone's work in turn and commits once; nobody hears of a result before that commit. A
 * lone caller waits for no one.
 */
public final class GroupCommit {
  private static final int MAX_GROUP = 32;

  /** With this many waiting, the node is busy, and a larger group saves more time than it costs. */
  private static final int CROWD = 4;

  private static final Duration GATHERING = Duration.ofMillis(3);

  private final BiConsumer<List<CredentialId>, Runnable> together;
  private final Consumer<Runnable> alone;
  private final int lanes;
  private final Duration patience;
  private final Queue<Share<?>> waiting = new ArrayDeque<>();
  private int underWay;

  /**
   * @param together runs a group's work in one transaction, given the passkeys that it will lock
   * @param alone runs one caller's work in a transaction, after its group's has failed
   * @param lanes how many groups may be under way before callers wait
   * @param patience how long callers wait before they start one more, so that neither a held lock
   *     nor a distant database makes a queue
   */
  public GroupCommit(
      BiConsumer<List<CredentialId>, Runnable> together,
      Consumer<Runnable> alone,
      int lanes,
      Duration patience) {
    this.together = together;
    this.alone = alone;
    this.lanes = lanes;
    this.patience = patience;
  }

  public <T> T run(CredentialId passkey, Supplier<T> work) {
    Share<T> share = new Share<>(passkey, work);
    join(share);
    if (!share.hearsWithin(patience)) {
      stopWaiting(share);
    }
    Word word = share.await();
    if (word instanceof Word.Lead lead) {
      word = lead(gather(share, lead.gathering()));
    }
    if (word instanceof Word.Failed failed) {
      throw failed.fault();
    }
    if (word instanceof Word.RunAlone) {
      alone.accept(share::run);
    }
    return share.result();
  }

  private Word lead(List<Share<?>> group) {
    Word end = new Word.RunAlone();
    try {
      end = commit(group);
      return end;
    } finally {
      for (Share<?> share : group) {
        share.tell(end);
      }
      makeWay();
    }
  }

  /** A commit that met an outage may have taken effect, so its work must not run again. */
  private Word commit(List<Share<?>> group) {
    try {
      together.accept(group.stream().map(Share::passkey).toList(), () -> group.forEach(Share::run));
      return new Word.Committed();
    } catch (RuntimeException fault) {
      return SqlErrors.isOutage(fault) ? new Word.Failed(fault) : new Word.RunAlone();
    }
  }

  private synchronized void join(Share<?> share) {
    if (underWay < lanes) {
      appoint(share, Duration.ZERO);
    } else {
      waiting.add(share);
    }
  }

  private synchronized void stopWaiting(Share<?> share) {
    if (waiting.remove(share)) {
      appoint(share, Duration.ZERO);
    }
  }

  private synchronized void makeWay() {
    underWay--;
    if (underWay < lanes && !waiting.isEmpty()) {
      Duration gathering = waiting.size() < CROWD ? Duration.ZERO : GATHERING;
      appoint(waiting.remove(), gathering);
    }
  }

  private void appoint(Share<?> leader, Duration gathering) {
    underWay++;
    leader.tell(new Word.Lead(gathering));
  }

  private List<Share<?>> gather(Share<?> leader, Duration gathering) {
    LockSupport.parkNanos(gathering.toNanos());
    List<Share<?>> group = new ArrayList<>(List.of(leader));
    synchronized (this) {
      while (group.size() < MAX_GROUP && !waiting.isEmpty()) {
        group.add(waiting.remove());
      }
    }
    return group;
  }
}
