/** The views, texts and files of the jar, and the operator's overrides of them. */
@NullMarked
package dev.keyward.adapter.web.theme;

import org.jspecify.annotations.NullMarked;
