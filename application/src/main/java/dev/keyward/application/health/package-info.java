/** Whether this node can serve. */
@NullMarked
package dev.keyward.application.health;

import org.jspecify.annotations.NullMarked;
