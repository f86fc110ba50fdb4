/** Brings the tables up to date. */
@NullMarked
package dev.keyward.adapter.store.migration;

import org.jspecify.annotations.NullMarked;
