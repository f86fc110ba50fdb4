/** The page behind the link that a new site's start prints. */
@NullMarked
package dev.keyward.adapter.web.setup;

import org.jspecify.annotations.NullMarked;
