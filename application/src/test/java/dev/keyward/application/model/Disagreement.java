package dev.keyward.application.model;

import dev.keyward.domain.common.Outcome;

/** The product and the model differ. */
final class Disagreement extends AssertionError {
  private static final long serialVersionUID = 1;

  Disagreement(String message) {
    super(message);
  }

  static Disagreement about(String what, boolean expected, String answer) {
    return new Disagreement(
        what
            + (expected ? " should work, but is refused" : " should be refused, but works")
            + answer);
  }

  static String answerIn(Outcome<?> outcome) {
    return outcome.either(value -> "", refusal -> " with " + refusal.reason());
  }
}
