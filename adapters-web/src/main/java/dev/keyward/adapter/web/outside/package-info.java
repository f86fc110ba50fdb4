/** The pages by which people log in at an outside provider, and link and unlink such logins. */
@NullMarked
package dev.keyward.adapter.web.outside;

import org.jspecify.annotations.NullMarked;
