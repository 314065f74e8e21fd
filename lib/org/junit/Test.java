package org.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A test method of JUnit 4. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Test {
  /** The default of {@link #expected}. */
  final class None extends Throwable {
    private None() {}
  }

  /** What the test must throw. */
  Class<? extends Throwable> expected() default None.class;

  /** In milliseconds, in place of the run's own limit. */
  long timeout() default 0;
}
