package com.google.gwt.junit.client.impl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import junit.framework.TestCase;

/** The test methods of {@code TestCase} classes. The compiler lists them, as there is no reflection to find them. */
public final class Cases {
  /** Calls one test method. */
  public interface Body<T extends TestCase> {
    void run(T test) throws Throwable;
  }

  /** Calls a constructor. */
  public interface Factory<T extends TestCase> {
    T get() throws Throwable;
  }

  private record Entry<T extends TestCase>(Class<T> type, Factory<T> factory, Body<T> body) {
    void run(TestCase test) throws Throwable {
      body.run(type.cast(test));
    }
  }

  private static final Map<Class<?>, Map<String, Entry<?>>> BY_CLASS = new HashMap<>();

  private Cases() {}

  public static <T extends TestCase> void add(Class<T> type, String name, Factory<T> factory, Body<T> body) {
    BY_CLASS.computeIfAbsent(type, key -> new LinkedHashMap<>()).put(name, new Entry<>(type, factory, body));
  }

  public static Set<String> namesOf(Class<?> type) {
    return BY_CLASS.getOrDefault(type, Map.of()).keySet();
  }

  /** If the constructor throws, this gives a test that throws the same. */
  public static TestCase create(Class<?> type, String name) {
    try {
      TestCase test = BY_CLASS.get(type).get(name).factory().get();
      test.setName(name);
      return test;
    } catch (Throwable thrown) {
      return new TestCase(name) {
        @Override
        protected void runTest() throws Throwable {
          throw thrown;
        }
      };
    }
  }

  public static void invoke(TestCase test) throws Throwable {
    for (Class<?> type = test.getClass(); type != null; type = type.getSuperclass()) {
      if (namesOf(type).contains(test.getName())) {
        BY_CLASS.get(type).get(test.getName()).run(test);
        return;
      }
    }
    TestCase.fail("Method \"" + test.getName() + "\" not found");
  }
}
