package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Holds a repeated {@link Tag}. */
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Tags {
  Tag[] value();
}
