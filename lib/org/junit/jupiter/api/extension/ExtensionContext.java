package org.junit.jupiter.api.extension;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Set;

/** What an extension or a provider of arguments is told of the test. */
public interface ExtensionContext {
  String getDisplayName();

  Set<String> getTags();

  Optional<Class<?>> getTestClass();

  Optional<Method> getTestMethod();

  Optional<Object> getTestInstance();

  Optional<Throwable> getExecutionException();

  default Object getRequiredTestInstance() {
    return getTestInstance().orElseThrow();
  }

  default Class<?> getRequiredTestClass() {
    return getTestClass().orElseThrow();
  }

  default Method getRequiredTestMethod() {
    return getTestMethod().orElseThrow();
  }
}
