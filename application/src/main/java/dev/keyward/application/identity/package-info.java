/** What apps are told about a person: names, and the operator's own claims. */
@NullMarked
package dev.keyward.application.identity;

import org.jspecify.annotations.NullMarked;
