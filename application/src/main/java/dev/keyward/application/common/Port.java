package dev.keyward.application.common;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface through which use cases reach the world outside. Each port has an adapter, a
 * fake and a contract, and is promised for good once it is released.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Port {
  /** Whether it reaches stored records. Pages and commands leave those to the use cases. */
  boolean store() default false;
}
