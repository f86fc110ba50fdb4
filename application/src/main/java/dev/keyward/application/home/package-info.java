/** What a signed-in person may open. */
@NullMarked
package dev.keyward.application.home;

import org.jspecify.annotations.NullMarked;
