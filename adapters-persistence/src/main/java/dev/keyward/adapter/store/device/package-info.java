/** The table of device requests. */
@NullMarked
package dev.keyward.adapter.store.device;

import org.jspecify.annotations.NullMarked;
