/** Which language each person reads. */
@NullMarked
package dev.keyward.application.language;

import org.jspecify.annotations.NullMarked;
