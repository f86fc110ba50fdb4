/** The record of each change of the secret. */
@NullMarked
package dev.keyward.adapter.store.secret;

import org.jspecify.annotations.NullMarked;
