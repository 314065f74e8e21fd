package com.google.gwt.junit.client.impl;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** What the annotations of a method and the rules of its class demand of a call to it. */
public final class Steps {
  private Steps() {}

  public static void expect(Class<?> type, Step step) throws Throwable {
    Throwable thrown = Differences.thrownBy(step);
    if (!type.isInstance(thrown)) {
      throw Engine.JUNIT4.skips(thrown) ? thrown : new AssertionError(Differences.ofThrown(type, thrown), thrown);
    }
  }

  public static Statement statement(Step step) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        step.run();
      }
    };
  }

  /** The first rule is the innermost. Without a name, they are those of the class. */
  public static void withRules(Class<?> type, String name, Step step, Object... rules) throws Throwable {
    Description description = Description.createTestDescription(type, name);
    Statement whole = statement(step);
    for (Object rule : rules) {
      whole = ((TestRule) rule).apply(whole, description);
    }
    whole.evaluate();
  }

  /** The nearest of that name. */
  public static Optional<Method> methodOf(Class<?> type, String name) {
    if (type == null || type == Object.class) {
      return Optional.empty();
    }
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .or(() -> methodOf(type.getSuperclass(), name));
  }

  /** Nothing can interrupt the step, so the host ends one that goes on for much longer. */
  public static void within(double milliseconds, Step step) throws Throwable {
    Host.setDeadline(milliseconds);
    double start = Host.now();
    Throwable thrown = Differences.thrownBy(step);
    double taken = Host.now() - start;
    Host.waits(0);
    if (taken > milliseconds) {
      throw new IllegalStateException("timed out after " + Math.round(milliseconds) + " ms", thrown);
    }
    if (thrown != null) {
      throw thrown;
    }
  }
}
