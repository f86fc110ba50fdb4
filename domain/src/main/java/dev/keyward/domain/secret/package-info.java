/** The server's secret over time. */
@NullMarked
package dev.keyward.domain.secret;

import org.jspecify.annotations.NullMarked;
