/** This installation's address, paths and cookies. */
@NullMarked
package dev.keyward.adapter.web.site;

import org.jspecify.annotations.NullMarked;
