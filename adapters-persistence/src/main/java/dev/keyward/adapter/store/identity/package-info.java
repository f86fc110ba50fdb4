/** The tables of names and claims. */
@NullMarked
package dev.keyward.adapter.store.identity;

import org.jspecify.annotations.NullMarked;
