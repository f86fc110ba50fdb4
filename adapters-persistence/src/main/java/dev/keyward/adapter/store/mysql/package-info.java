/** MySQL and MariaDB servers. */
@NullMarked
package dev.keyward.adapter.store.mysql;

import org.jspecify.annotations.NullMarked;
