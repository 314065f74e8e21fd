package com.google.gwt.junit.client.impl;

import com.google.gwt.junit.client.GWTTestCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import junit.framework.Test;
import junit.framework.TestCase;

/** The constructor and the test methods of a {@code TestCase} class. The compiler lists them, as there is no reflection. */
public final class Cases {
  /** Calls one test method. */
  public interface Body {
    void run(Object test) throws Throwable;
  }

  /** Makes the instance for the test of this name. */
  public interface Factory {
    Object create(String name) throws Throwable;
  }

  private static final Map<String, Cases> BY_CLASS = new HashMap<>();
  /** The class of each instance that a factory has made. That of a benchmark is of a subclass. */
  private static final Map<Test, String> MADE = new IdentityHashMap<>();

  private final Factory factory;
  private final List<String> listed = new ArrayList<>();
  private final Map<String, Body> bodies = new HashMap<>();
  private final Map<String, String> faults = new HashMap<>();

  private Cases(Factory factory) {
    this.factory = factory;
  }

  /** Without a factory, the tests are those of another module, or all have faults. */
  public static Cases define(String className, Factory factory) {
    Cases cases = new Cases(factory);
    BY_CLASS.put(className, cases);
    return cases;
  }

  /** Adds a test to those that a suite of the whole class has. */
  public void list(String name) {
    listed.add(name);
  }

  /** Adds one that fails, since JUnit would refuse its declaration. */
  public void listFault(String name, String message) {
    list(name);
    faults.put(name, message);
  }

  public void method(String name, Body body) {
    bodies.put(name, body);
  }

  /** A new instance of a class that has no constructor for the name. */
  public static Object named(Object test, String name) {
    ((TestCase) test).setName(name);
    return test;
  }

  public static List<Test> createAll(Class<?> type) {
    Cases cases = BY_CLASS.get(type.getName());
    List<String> names = cases == null ? List.of("warning") : cases.listed;
    return names.stream().<Test>map(name -> create(type.getName(), name)).toList();
  }

  /** If there can be no instance, this gives a test that fails and says why. */
  public static TestCase create(String className, String name) {
    Cases cases = BY_CLASS.get(className);
    if (cases == null) {
      Survey.noteMissing(className);
      return failing(className, name, "No tests found in " + className + "; only gwtc test can list them");
    }
    if (cases.faults.containsKey(name)) {
      return failing(className, name, cases.faults.get(name));
    }
    if (cases.factory == null) {
      StandIn absent = failing(className, name, "this program has no way to make a " + className);
      absent.isElsewhere = cases.faults.size() < cases.listed.size();
      return absent;
    }
    try {
      TestCase test = (TestCase) cases.factory.create(name);
      MADE.put(test, className);
      return test;
    } catch (Throwable thrown) {
      return StandIn.throwing(className, name, thrown);
    }
  }

  private static StandIn failing(String className, String name, String message) {
    return new StandIn(className, name, () -> {
      throw new IllegalStateException(message);
    });
  }

  /** Whether its class and its name are all that it takes to make the test again. */
  static boolean isMadeByName(Test test) {
    return MADE.containsKey(test);
  }

  static String classOf(Test test) {
    return test instanceof StandIn standIn ? standIn.className : MADE.getOrDefault(test, test.getClass().getName());
  }

  static String nameOf(Test test) {
    return test instanceof TestCase named ? String.valueOf(named.getName()) : "run";
  }

  /** Null for a test that needs no module. */
  static String moduleOf(Test test) {
    if (test instanceof StandIn standIn && standIn.isElsewhere) {
      return "(another module)";
    }
    return test instanceof GWTTestCase inPage ? inPage.getModuleName() : null;
  }

  public static void invoke(TestCase test) throws Throwable {
    for (Class<?> type = test.getClass(); type != null; type = type.getSuperclass()) {
      Cases cases = BY_CLASS.get(type.getName());
      if (cases != null && cases.bodies.containsKey(test.getName())) {
        cases.bodies.get(test.getName()).run(test);
        return;
      }
    }
    TestCase.fail("no public method " + test.getName() + "() is known in " + test.getClass().getName());
  }
}
