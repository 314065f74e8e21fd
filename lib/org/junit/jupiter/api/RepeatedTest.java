package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A test that runs so many times. After as many failures as the threshold, the rest are skipped. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD})
public @interface RepeatedTest {
  String DISPLAY_NAME_PLACEHOLDER = "{displayName}";

  String CURRENT_REPETITION_PLACEHOLDER = "{currentRepetition}";

  String TOTAL_REPETITIONS_PLACEHOLDER = "{totalRepetitions}";

  String SHORT_DISPLAY_NAME = "repetition {currentRepetition} of {totalRepetitions}";

  String LONG_DISPLAY_NAME = "{displayName} :: " + SHORT_DISPLAY_NAME;

  int value();

  String name() default SHORT_DISPLAY_NAME;

  int failureThreshold() default Integer.MAX_VALUE;
}
