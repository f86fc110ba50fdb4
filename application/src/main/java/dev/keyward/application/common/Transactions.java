package dev.keyward.application.common;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.passkey.CredentialId;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes a group of store calls take effect together or not at all. */
@Port(store = true)
public interface Transactions {
  /**
   * Commits when the work returns and rolls back when it throws. Reads see what others have
   * committed so far. A nested call joins the outer one. The work may run again after a deadlock,
   * so it must have no effect outside the stores.
   */
  <T> T run(Supplier<T> work);

  /**
   * Like {@link #run}, for a sign-in that will lock this passkey. Sign-ins are many and alike, so a
   * store may run the work on another thread and commit it together with others. It may also run it
   * more than once; only the result of the run that is committed comes back.
   */
  default <T> T runSignIn(CredentialId passkey, Supplier<T> work) {
    return run(work);
  }

  /**
   * Runs steps that may refuse. A refusal commits too, so that a spent challenge stays spent: put
   * every check before the writes that it guards.
   */
  default <T> Outcome<T> attempt(Function<Steps, T> steps) {
    return run(() -> Outcome.of(steps));
  }

  default void perform(Runnable work) {
    run(
        () -> {
          work.run();
          return true;
        });
  }
}
