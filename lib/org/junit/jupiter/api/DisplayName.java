package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The name under which a test is reported. */
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface DisplayName {
  String value();
}
