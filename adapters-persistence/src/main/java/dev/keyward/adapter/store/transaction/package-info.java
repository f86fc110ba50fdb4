/** Transactions, and the plain statements that join them. */
@NullMarked
package dev.keyward.adapter.store.transaction;

import org.jspecify.annotations.NullMarked;
