package org.junit.runner;

import com.google.gwt.junit.client.impl.Steps;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** What a rule is told of a test, or of a class of tests. */
public class Description {
  public static final Description EMPTY = new Description(null, null);

  private final Class<?> testClass;
  private final String methodName;

  private Description(Class<?> testClass, String methodName) {
    this.testClass = testClass;
    this.methodName = methodName;
  }

  public static Description createTestDescription(Class<?> testClass, String name) {
    return new Description(testClass, name);
  }

  public static Description createSuiteDescription(Class<?> testClass) {
    return new Description(testClass, null);
  }

  public Class<?> getTestClass() {
    return testClass;
  }

  public String getClassName() {
    return testClass == null ? "No Tests" : testClass.getName();
  }

  /** That of a parameterized test ends in its row, in brackets. */
  public String getMethodName() {
    return methodName;
  }

  public String getDisplayName() {
    return methodName == null ? getClassName() : methodName + "(" + getClassName() + ")";
  }

  public boolean isTest() {
    return !isSuite();
  }

  public boolean isSuite() {
    return methodName == null && testClass != null;
  }

  public Collection<Annotation> getAnnotations() {
    if (methodName == null) {
      return testClass == null ? List.of() : Arrays.asList(testClass.getAnnotations());
    }
    int row = methodName.indexOf('[');
    return Steps.methodOf(testClass, row < 0 ? methodName : methodName.substring(0, row))
        .map(method -> Arrays.asList(method.getAnnotations()))
        .orElse(List.of());
  }

  public <T extends Annotation> T getAnnotation(Class<T> type) {
    return getAnnotations().stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Description description && description.getDisplayName().equals(getDisplayName());
  }

  @Override
  public int hashCode() {
    return getDisplayName().hashCode();
  }

  @Override
  public String toString() {
    return getDisplayName();
  }
}
