/** Estimates how easily a new password is guessed. */
@NullMarked
package dev.keyward.adapter.strength;

import org.jspecify.annotations.NullMarked;
