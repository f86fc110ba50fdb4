/** Values on their way into statements and out of rows. */
@NullMarked
package dev.keyward.adapter.store.jdbc;

import org.jspecify.annotations.NullMarked;
