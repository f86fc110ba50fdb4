/**
 * Plays an owner and an intruder through seeded random steps on the real use cases, and holds the
 * product against a model of docs/security.md. The model uses none of the product's classes for
 * lineage, revocation or trust.
 *
 * <ul>
 *   <li>The model is {@code Model}, {@code User}, {@code Endings} and the {@code Held} types.
 *   <li>The steps are in the {@code ...Steps} classes. {@code Walk} draws them, and {@code Turn} is
 *       what each works with.
 *   <li>After each step, {@code Checks} tries all that was ever issued, whether it lives or not.
 * </ul>
 *
 * <p><b>To add a step,</b> put a method and a line in its feature's {@code ALL}. It chooses what it
 * needs with {@code turn.held} or {@code turn.session}, which skip it if there is nothing. It then
 * gives {@code turn.expect} the model's verdict and the product's outcome, and updates the model if
 * that was accepted. The second half of a ceremony goes in {@code turn.nowOrLater}. The test fails
 * if a step is hardly ever accepted: raise its weight, or lead up to it in {@code Plots}.
 *
 * <p><b>To add a token,</b> extend {@code Derived}, whose {@code compare} presents it to the
 * product, and name it in the rows of {@code Endings} that end it. <b>To add a credential,</b> give
 * it a {@code HeldCredential.Kind}, steps that add, use and remove it, and a theft.
 *
 * <p>Take each rule from the docs and not from the code, or the test will repeat the code's faults.
 *
 * <p>{@code -Dkeyward.model.seeds=5000} plays more seeds. A failure prints its seed, its steps and
 * a shortened sequence; {@code -Dkeyward.model.firstSeed=N -Dkeyward.model.seeds=1} replays it.
 */
package dev.keyward.application.model;
