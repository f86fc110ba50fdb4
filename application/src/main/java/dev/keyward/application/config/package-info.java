/** Makes the apps, hosts and providers what the config file says. */
@NullMarked
package dev.keyward.application.config;

import org.jspecify.annotations.NullMarked;
