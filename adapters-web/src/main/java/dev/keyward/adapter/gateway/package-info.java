/** Logs people in at outside OpenID Connect providers, with the Nimbus SDK. */
@NullMarked
package dev.keyward.adapter.gateway;

import org.jspecify.annotations.NullMarked;
