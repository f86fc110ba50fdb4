/** Renders what routes answer: pages in their frame, redirects and JSON. */
@NullMarked
package dev.keyward.adapter.web.page;

import org.jspecify.annotations.NullMarked;
