/** The first page after a login. */
@NullMarked
package dev.keyward.adapter.web.home;

import org.jspecify.annotations.NullMarked;
