/** What every request passes, and the answer for one that is turned away. */
@NullMarked
package dev.keyward.adapter.web.guard;

import org.jspecify.annotations.NullMarked;
