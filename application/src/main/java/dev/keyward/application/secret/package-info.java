/** Which secret is in force, and what is sealed under it. */
@NullMarked
package dev.keyward.application.secret;

import org.jspecify.annotations.NullMarked;
