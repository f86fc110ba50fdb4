package dev.keyward.bootstrap.doctor;

import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.Stamp;
import dev.keyward.bootstrap.runtime.SecretAdvice;
import dev.keyward.domain.secret.GivenSecrets;
import dev.keyward.domain.secret.SecretState;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The database, its clock, and the secret that it is under. */
final class DatabaseChecks {
  private static final Duration NOTICEABLE_DRIFT = Duration.ofSeconds(10);
  private static final Duration HARMFUL_DRIFT = Duration.ofMinutes(1);

  private DatabaseChecks() {}

  static List<Finding> of(Inspection inspection, GivenSecrets secrets, Instant now) {
    if (inspection instanceof Inspection.Usable usable) {
      return List.of(database(usable), clock(usable.clock(), now), secret(usable.mark(), secrets));
    }
    return List.of(
        Finding.failure("database", ((Inspection.Unusable) inspection).problem()),
        Finding.skipped("clock", "It needs the database."),
        Finding.skipped("secret", "It needs the database."));
  }

  static List<Finding> withoutDatabase() {
    return Stream.of("database", "clock", "secret")
        .map(check -> Finding.skipped(check, "Every store is swapped."))
        .toList();
  }

  private static Finding database(Inspection.Usable usable) {
    return Finding.ok(
        "database",
        usable.product()
            + (usable.schema() == 0
                ? ", empty: the first start makes the tables."
                : ", schema " + usable.schema() + "."));
  }

  private static Finding clock(Optional<Instant> databaseTime, Instant now) {
    if (databaseTime.isEmpty()) {
      return Finding.skipped("clock", "There is no database server's clock to compare with.");
    }
    Duration drift = Duration.between(databaseTime.get(), now);
    if (drift.abs().compareTo(NOTICEABLE_DRIFT) < 0) {
      return Finding.ok("clock", "It agrees with the database's.");
    }
    String message =
        "This machine is %s seconds %s the database. Turn on time synchronisation (NTP) on both."
            .formatted(drift.abs().toSeconds(), drift.isNegative() ? "behind" : "ahead of");
    return drift.abs().compareTo(HARMFUL_DRIFT) < 0
        ? Finding.warning("clock", message)
        : Finding.failure("clock", message);
  }

  private static Finding secret(Optional<Stamp.Mark> mark, GivenSecrets secrets) {
    if (mark.isEmpty()) {
      return Finding.ok("secret", "The first start ties the database to it.");
    }
    SecretState state = secrets.stateOf(mark.get().bytes(), mark.get().rotationIsFinished());
    Finding.Status status =
        switch (state) {
          case MATCHES -> Finding.Status.OK;
          case ROTATION_CUT_OFF, AWAITS_ROTATION -> Finding.Status.WARN;
          case UNKNOWN -> Finding.Status.FAIL;
        };
    return new Finding("secret", status, SecretAdvice.about(state));
  }
}
