package org.junit.runner;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Names the way in which a class is run: {@code JUnit4}, which is the default, or {@code Suite}. */
@Target(ElementType.TYPE)
public @interface RunWith {
  Class<? extends Runner> value();
}
