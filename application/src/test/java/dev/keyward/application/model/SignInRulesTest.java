package dev.keyward.application.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SignInRulesTest {
  private static final int FIRST_SEED = Integer.getInteger("keyward.model.firstSeed", 1);
  private static final int DEFAULT_SEEDS = 250;
  private static final int SEEDS = Integer.getInteger("keyward.model.seeds", DEFAULT_SEEDS);
  private static final int OFTEN_ENOUGH = 5;

  @Test
  void whatIsDerivedEndsWithItsSourceAndPhishingOpensNoAdminPage() {
    Tally tally = new Tally();

    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Walk walk = Walk.of(seed);
      Optional<Walk.Failure> failure = walk.play(tally);
      if (failure.isPresent()) {
        throw new AssertionError(
            "Seed %d: %s%nShortened: %s"
                .formatted(seed, failure.get(), walk.shorten(failure.get())),
            failure.get().cause());
      }
    }

    // Fewer seeds serve to replay a failure, and cannot reach everything.
    if (SEEDS >= DEFAULT_SEEDS) {
      assertThat(Stream.concat(Walk.STEPS.stream().map(Step::name), Tally.SITUATIONS.stream()))
          .allSatisfy(
              what -> assertThat(tally.of(what)).as(what).isGreaterThanOrEqualTo(OFTEN_ENOUGH));
    }
  }
}
