package org.junit.jupiter.params;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A class whose tests all run once for each row of arguments, which go to its {@link Parameter} fields or its constructor. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.TYPE})
public @interface ParameterizedClass {
  String name() default ParameterizedTest.DEFAULT_DISPLAY_NAME;

  boolean autoCloseArguments() default true;

  boolean allowZeroInvocations() default false;
}
