package org.junit.runners;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.runner.Runner;

/** Makes a class stand for those that its {@link SuiteClasses} lists. */
public final class Suite extends Runner {
  /** The members of a suite. */
  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  public @interface SuiteClasses {
    Class<?>[] value();
  }

  private Suite() {}
}
