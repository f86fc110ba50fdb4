/** The embedded database: one H2 file. */
@NullMarked
package dev.keyward.adapter.store.embedded;

import org.jspecify.annotations.NullMarked;
