/** The languages that people read. */
@NullMarked
package dev.keyward.domain.language;

import org.jspecify.annotations.NullMarked;
