/** The SQL store. {@code Database} opens it, and each feature's tables have a package below. */
@NullMarked
package dev.keyward.adapter.store;

import org.jspecify.annotations.NullMarked;
