package dev.keyward.adapter.gateway;

import dev.keyward.domain.outside.OutsideRefusal;

/** Why a provider cannot be used now. Its message is for the operator, and holds no secret. */
final class Trouble extends Exception {
  private static final long serialVersionUID = 1;

  final OutsideRefusal reason;

  private Trouble(OutsideRefusal reason, String message) {
    super(message, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.reason = reason;
  }

  static Trouble unreachable(String message) {
    return new Trouble(OutsideRefusal.UNREACHABLE, message);
  }

  static Trouble badAnswer(String message) {
    return new Trouble(OutsideRefusal.BAD_ANSWER, message);
  }
}
