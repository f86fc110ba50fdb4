/** Making a new site's first admin. */
@NullMarked
package dev.keyward.application.setup;

import org.jspecify.annotations.NullMarked;
