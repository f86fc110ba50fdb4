/** Spent challenges as files. */
@NullMarked
package org.example.swap.adapter.ledger;

import org.jspecify.annotations.NullMarked;
