/** Works out which language a request is answered in. */
@NullMarked
package dev.keyward.adapter.web.language;

import org.jspecify.annotations.NullMarked;
