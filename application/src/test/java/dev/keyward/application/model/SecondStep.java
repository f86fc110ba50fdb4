package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import java.time.Duration;
import java.util.function.Supplier;

/** A key, an app or recovery codes, as they answer the request for a second factor. */
final class SecondStep {
  final HeldCredential factor;
  private final Turn turn;
  private final String address;
  private final Outcome<RequestOptions> asked;

  SecondStep(Turn turn, User user, Supplier<Outcome<RequestOptions>> askForKey) {
    this.turn = turn;
    this.factor =
        turn.held(
            HeldCredential.class,
            held -> held.user.equals(user) && !held.kind.isFirstFactor() && !held.isUsedUp());
    this.address = user.address;
    this.asked = askForKey.get();
  }

  /** It takes time to wait for an app's next code, so call it before asking the model. */
  Outcome<SecondFactorProof> proof() {
    return factor.kind.isKey()
        ? asked.map(options -> new SecondFactorProof.Key(turn.site.answer(factor, options)))
        : Outcome.accepted(codeFrom(turn, factor));
  }

  boolean isRight() {
    return factor.lives()
        && !factor.isUsedUp()
        && (!factor.kind.isKey() || (turn.inTime() && address.equals(factor.user.address)));
  }

  /** A recovery code serves once. */
  void spend() {
    factor.codes.poll();
  }

  static SecondFactorProof.Code codeFrom(Turn turn, HeldCredential factor) {
    if (factor.kind == Kind.APP) {
      turn.game.pass(Duration.ofSeconds(30));
      return new SecondFactorProof.Code(factor.app.codeAt(turn.model.now()));
    }
    return new SecondFactorProof.Code(factor.isUsedUp() ? "none left" : factor.codes.element());
  }
}
