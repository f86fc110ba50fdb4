/** Passkeys verified by Yubico's webauthn-server-core. */
@NullMarked
package org.example.swap.adapter.yubico;

import org.jspecify.annotations.NullMarked;
