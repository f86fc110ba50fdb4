/** Posts logout tokens to apps, with the JDK's HTTP client. */
@NullMarked
package dev.keyward.adapter.courier;

import org.jspecify.annotations.NullMarked;
