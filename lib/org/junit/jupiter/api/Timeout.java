package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/** Fails a method that takes longer. On a class, it holds for each test in it. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Timeout {
  long value();

  TimeUnit unit() default TimeUnit.SECONDS;

  /** Has no effect: a test that takes too long is always stopped from outside. */
  ThreadMode threadMode() default ThreadMode.INFERRED;

  /** Where JUnit would run the method. */
  enum ThreadMode {
    INFERRED,
    SAME_THREAD,
    SEPARATE_THREAD
  }
}
