package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Under {@link MethodOrderer.OrderAnnotation}, a test with a lower value runs earlier. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface Order {
  int DEFAULT = Integer.MAX_VALUE / 2;

  int value();
}
