/** Checks a set-up without changing it. */
@NullMarked
package dev.keyward.bootstrap.doctor;

import org.jspecify.annotations.NullMarked;
