package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Skips a test, or all those of a class. */
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Disabled {
  String value() default "";
}
