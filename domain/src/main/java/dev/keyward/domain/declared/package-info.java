/** Which apps, hosts and providers belong to the config file. */
@NullMarked
package dev.keyward.domain.declared;

import org.jspecify.annotations.NullMarked;
