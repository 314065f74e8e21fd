package org.junit.runners;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.runner.Runner;

/** Runs the tests of a class once for each row that its {@link Parameters} method gives. */
public final class Parameterized extends Runner {
  /** The method that gives the rows. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  public @interface Parameters {
    String name() default "{index}";
  }

  /** A field that takes a value of the row, in place of the constructor. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  public @interface Parameter {
    int value() default 0;
  }

  private Parameterized() {}
}
