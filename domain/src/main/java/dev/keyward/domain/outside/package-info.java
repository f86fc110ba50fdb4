/** Logins at other OpenID Connect providers, which open an account here. */
@NullMarked
package dev.keyward.domain.outside;

import org.jspecify.annotations.NullMarked;
