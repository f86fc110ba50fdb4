/** Outside providers, the trip to one and back, and the logins that people link. */
@NullMarked
package dev.keyward.application.outside;

import org.jspecify.annotations.NullMarked;
