/** What the config file has declared. */
@NullMarked
package dev.keyward.adapter.store.declared;

import org.jspecify.annotations.NullMarked;
