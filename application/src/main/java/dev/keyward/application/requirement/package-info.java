/** Who has an app or a host that requires a passkey. */
@NullMarked
package dev.keyward.application.requirement;

import org.jspecify.annotations.NullMarked;
