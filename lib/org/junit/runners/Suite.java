package org.junit.runners;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.junit.runner.Runner;

/** Makes a class stand for those that its {@link SuiteClasses} lists. */
public final class Suite extends Runner {
  /** The members of a suite. */
  @Target(ElementType.TYPE)
  public @interface SuiteClasses {
    Class<?>[] value();
  }

  private Suite() {}
}
