package dev.keyward.application.admin;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.secret.Secrets;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secret.SecretRefusal;
import dev.keyward.domain.secret.SecretState;
import java.util.Optional;

/**
 * Moves the data to a new secret. One write puts that in force, after which it alone opens
 * everything; sealing the records anew can be cut off and run again.
 */
public final class RotateSecret {
  /** Whether this run put the secret in force, and what it sealed anew. */
  public record Rotation(boolean changed, Resealing.Counts resealed) {}

  private final Secrets secrets;
  private final Resealing resealing;
  private final AuditLog audit;
  private final Transactions transactions;
  private final Time time;

  public RotateSecret(
      Secrets secrets, Resealing resealing, AuditLog audit, Transactions transactions, Time time) {
    this.secrets = secrets;
    this.resealing = resealing;
    this.audit = audit;
    this.transactions = transactions;
    this.time = time;
  }

  public Outcome<Rotation> rotate(Actor actor) {
    return Outcome.of(
        steps -> {
          boolean changed = secrets.check() == SecretState.AWAITS_ROTATION;
          if (changed) {
            steps.take(transactions.run(() -> change(actor)));
          }
          SecretState state = secrets.check();
          steps.require(state != SecretState.UNKNOWN, SecretRefusal.CHANGED_MEANWHILE);
          steps.require(secrets.haveEverChanged(), SecretRefusal.NOTHING_TO_ROTATE);
          Resealing.Counts resealed = resealing.resealAll(time.now());
          secrets.finishChange();
          return new Rotation(changed, resealed);
        });
  }

  private Outcome<Actor> change(Actor actor) {
    Optional<SecretRefusal> refusal = secrets.change();
    if (refusal.isPresent()) {
      return Outcome.refused(refusal.get());
    }
    audit.write(EventKind.SECRET_ROTATED, "", actor);
    return Outcome.accepted(actor);
  }
}
