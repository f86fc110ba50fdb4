/** The table of what came from what. */
@NullMarked
package dev.keyward.adapter.store.lineage;

import org.jspecify.annotations.NullMarked;
