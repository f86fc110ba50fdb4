/** The device flow (RFC 8628): a program without a browser signs in through one elsewhere. */
@NullMarked
package dev.keyward.application.device;

import org.jspecify.annotations.NullMarked;
