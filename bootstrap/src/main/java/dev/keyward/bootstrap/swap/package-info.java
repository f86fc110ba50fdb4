/** Finds the ports that a team has given adapters of its own, and judges the combination. */
@NullMarked
package dev.keyward.bootstrap.swap;

import org.jspecify.annotations.NullMarked;
