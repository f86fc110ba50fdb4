/** Each account's language. */
@NullMarked
package dev.keyward.adapter.store.language;

import org.jspecify.annotations.NullMarked;
