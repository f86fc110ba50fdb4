/** Remembers what came from what, and which of it is trusted. */
@NullMarked
package dev.keyward.application.lineage;

import org.jspecify.annotations.NullMarked;
