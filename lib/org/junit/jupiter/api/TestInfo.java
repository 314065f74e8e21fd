package org.junit.jupiter.api;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Set;

/** What a test or a fixture is told of the test, if it has a parameter of this type. */
public interface TestInfo {
  String getDisplayName();

  Set<String> getTags();

  Optional<Class<?>> getTestClass();

  Optional<Method> getTestMethod();
}
