package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One row for each line of comma-separated values. */
@Repeatable(CsvSource.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
public @interface CsvSource {
  String[] value() default {};

  String textBlock() default "";

  char quoteCharacter() default '\'';

  boolean useHeadersInDisplayName() default false;

  char delimiter() default '\0';

  String delimiterString() default "";

  String emptyValue() default "";

  String[] nullValues() default {};

  int maxCharsPerColumn() default 4096;

  boolean ignoreLeadingAndTrailingWhitespace() default true;

  /** Holds those that repeat. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
  @interface Several {
    CsvSource[] value();
  }
}
