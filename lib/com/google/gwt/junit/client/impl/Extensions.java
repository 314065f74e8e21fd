package com.google.gwt.junit.client.impl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.BeforeTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;

/** Calls the extensions of JUnit 5 around a test or a class: in their order before it, and backwards after it. */
public final class Extensions {
  /** One call to an extension of some kind. */
  private interface Call<T> {
    void on(T extension, ExtensionContext context) throws Exception;
  }

  private static final Map<String, Object> MADE = new HashMap<>();

  private final Facts facts;
  private final List<Object> all;

  public Extensions(Facts facts, Object... all) {
    this.facts = facts;
    this.all = Arrays.asList(all);
  }

  /** An extension has one instance for each place that names it. */
  public static Object at(String place, Row.Source maker) throws Throwable {
    if (!MADE.containsKey(place)) {
      MADE.put(place, maker.get());
    }
    return MADE.get(place);
  }

  public void made(Object instance) throws Exception {
    before(TestInstancePostProcessor.class, (extension, context) -> extension.postProcessTestInstance(instance, context));
  }

  public void beforeAll() throws Exception {
    before(BeforeAllCallback.class, BeforeAllCallback::beforeAll);
  }

  public void afterAll() throws Throwable {
    after(AfterAllCallback.class, AfterAllCallback::afterAll);
  }

  public void aroundFixtures(Object instance, Step step) throws Throwable {
    facts.instance = instance;
    around(() -> before(BeforeEachCallback.class, BeforeEachCallback::beforeEach), step,
        () -> after(AfterEachCallback.class, AfterEachCallback::afterEach));
  }

  public void aroundTest(Step step) throws Throwable {
    around(() -> before(BeforeTestExecutionCallback.class, BeforeTestExecutionCallback::beforeTestExecution), step,
        () -> after(AfterTestExecutionCallback.class, AfterTestExecutionCallback::afterTestExecution));
  }

  private void around(Step first, Step step, Step last) throws Throwable {
    Engine.JUPITER.runEach(() -> {
      facts.failure = Differences.thrownBy(() -> {
        first.run();
        step.run();
      });
      if (facts.failure != null) {
        throw facts.failure;
      }
    }, last);
  }

  private <T> void before(Class<T> kind, Call<T> call) throws Exception {
    for (Object extension : all) {
      if (kind.isInstance(extension)) {
        call.on(kind.cast(extension), facts);
      }
    }
  }

  private <T> void after(Class<T> kind, Call<T> call) throws Throwable {
    Engine.JUPITER.runEach(all.reversed().stream()
        .filter(kind::isInstance)
        .map(extension -> (Step) () -> call.on(kind.cast(extension), facts))
        .toArray(Step[]::new));
  }
}
