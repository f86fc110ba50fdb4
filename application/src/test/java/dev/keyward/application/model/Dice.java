package dev.keyward.application.model;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** The choices of one step. */
final class Dice {
  /** Skips the step. Choose everything before calling the product. */
  static final class NothingToChoose extends RuntimeException {
    private static final long serialVersionUID = 1;

    NothingToChoose() {
      super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  private final SplittableRandom random;

  Dice(long seed) {
    this.random = new SplittableRandom(seed);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  <T> T oneOf(List<T> choices) {
    skipUnless(!choices.isEmpty());
    return choices.get((int) (random.nextDouble() * choices.size()));
  }

  /** With that chance, the choices that are preferred, if there are any. Otherwise all. */
  <T> List<T> favouring(int chance, Predicate<? super T> preferred, List<T> choices) {
    List<T> fewer = choices.stream().filter(preferred).toList();
    return percent(chance) && !fewer.isEmpty() ? fewer : choices;
  }

  void skipUnless(boolean applies) {
    if (!applies) {
      throw new NothingToChoose();
    }
  }
}
