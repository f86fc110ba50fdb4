/** Outside providers and linked logins in SQL. */
@NullMarked
package dev.keyward.adapter.store.outside;

import org.jspecify.annotations.NullMarked;
