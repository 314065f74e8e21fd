package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One row for each value. */
@Repeatable(ValueSource.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
public @interface ValueSource {
  short[] shorts() default {};

  byte[] bytes() default {};

  int[] ints() default {};

  long[] longs() default {};

  float[] floats() default {};

  double[] doubles() default {};

  char[] chars() default {};

  boolean[] booleans() default {};

  String[] strings() default {};

  Class<?>[] classes() default {};

  /** Holds those that repeat. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
  @interface Several {
    ValueSource[] value();
  }
}
