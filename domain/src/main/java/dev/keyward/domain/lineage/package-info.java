/** What came from what, so that it can end with its source. */
@NullMarked
package dev.keyward.domain.lineage;

import org.jspecify.annotations.NullMarked;
