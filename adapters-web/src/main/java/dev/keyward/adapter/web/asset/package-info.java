/** Serves the stylesheet, the scripts and the logo. */
@NullMarked
package dev.keyward.adapter.web.asset;

import org.jspecify.annotations.NullMarked;
