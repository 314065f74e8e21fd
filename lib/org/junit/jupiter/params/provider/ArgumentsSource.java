package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The rows that an instance of this class gives. */
@Repeatable(ArgumentsSource.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
public @interface ArgumentsSource {
  Class<? extends ArgumentsProvider> value();

  /** Holds those that repeat. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
  @interface Several {
    ArgumentsSource[] value();
  }
}
