/** What the store asks of a database, whichever it is: connections, errors and health. */
@NullMarked
package dev.keyward.adapter.store.engine;

import org.jspecify.annotations.NullMarked;
