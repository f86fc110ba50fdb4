package dev.keyward.adapter.keycloak;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import java.util.function.Supplier;

/** Carries a refusal out of nested parsing. It never leaves this package. */
final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Refusal refusal;

  BadInput(Reason reason, String detail) {
    super(detail, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.refusal = new Refusal(reason, detail);
  }

  static <T> Outcome<T> caught(Supplier<T> reading) {
    try {
      return Outcome.accepted(reading.get());
    } catch (BadInput bad) {
      return new Outcome.Refused<>(bad.refusal);
    }
  }
}
