/** Keeps what the config file declares from being changed anywhere else. */
@NullMarked
package dev.keyward.application.declared;

import org.jspecify.annotations.NullMarked;
