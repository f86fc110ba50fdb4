/** Reads the config file, and names the line of each mistake in it. */
@NullMarked
package dev.keyward.adapter.config;

import org.jspecify.annotations.NullMarked;
