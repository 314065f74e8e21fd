package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The rows that these methods give. Without a name, the method has the test's. */
@Repeatable(MethodSource.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
public @interface MethodSource {
  String[] value() default "";

  /** Holds those that repeat. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
  @interface Several {
    MethodSource[] value();
  }
}
