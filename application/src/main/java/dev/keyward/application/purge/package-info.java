/** Removes what has lapsed, in every store. */
@NullMarked
package dev.keyward.application.purge;

import org.jspecify.annotations.NullMarked;
