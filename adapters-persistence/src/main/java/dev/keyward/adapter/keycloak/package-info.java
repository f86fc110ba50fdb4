/** Reads the realm exports of Keycloak. */
@NullMarked
package dev.keyward.adapter.keycloak;

import org.jspecify.annotations.NullMarked;
