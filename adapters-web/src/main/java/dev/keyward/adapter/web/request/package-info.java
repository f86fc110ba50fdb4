/** Reads a request into the {@code Visit} that routes take. */
@NullMarked
package dev.keyward.adapter.web.request;

import org.jspecify.annotations.NullMarked;
