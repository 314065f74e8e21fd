package com.google.gwt.junit.client.impl;

import com.google.gwt.junit.client.Benchmark;
import com.google.gwt.junit.client.GWTTestCase;
import com.google.gwt.junit.tools.GWTTestSuite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import junit.extensions.Setups;
import junit.extensions.TestDecorator;
import junit.extensions.TestSetup;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** The tests that a class stands for, in order, each inside its fixtures. Generated code fills it. */
public final class Plan {
  /** Fills a plan. */
  public interface Source {
    void fill(Plan plan) throws Throwable;
  }

  /** Fills a plan for one row of a parameterized class. */
  public interface RowSource {
    void fill(Plan plan, Row row) throws Throwable;
  }

  private static final Map<String, Source> ADAPTED = new HashMap<>();

  final List<Leaf> leaves = new ArrayList<>();
  private Fixture fixture;

  /** For a class that is given to a {@code JUnit4TestAdapter}. */
  public static void defineAdapted(String className, Source source) {
    ADAPTED.put(className, source);
  }

  public static Plan ofAdapted(Class<?> type) {
    Plan plan = new Plan();
    Source source = ADAPTED.get(type.getName());
    if (source == null) {
      Survey.noteMissingAdapted(type.getName());
      plan.addFault(type.getName(), "warning", "only gwtc test can list the tests of " + type.getName());
      return plan;
    }
    Throwable thrown = Differences.thrownBy(() -> source.fill(plan));
    if (thrown != null) {
      plan.addTest(type.getName(), StandIn.throwing(type.getName(), "suite", thrown));
    }
    return plan;
  }

  /** What is added until {@link #leave} runs between the two steps. */
  public void enter(String className, Engine engine, Step before, Step after) {
    fixture = new Fixture(fixture, className, engine, before, after);
  }

  public void leave() {
    fixture = fixture.outer;
  }

  public void add(String className, String name, String method, Engine engine, Step step) {
    Leaf leaf = addLeaf(className, name);
    leaf.method = method;
    leaf.engine = engine;
    leaf.step = step;
  }

  /** For a method that runs many times, or gives tests. */
  public void addRuns(String className, String name, String method, Engine engine, Runs.Source source) {
    Leaf leaf = addLeaf(className, null);
    leaf.title = name;
    leaf.method = method;
    leaf.engine = engine;
    leaf.test = () -> Runs.asTest(leaf, source);
  }

  /** The tests that {@code inner} adds run at one stroke, inside the rules of their class. */
  public void addRuled(String className, Class<?> type, Supplier<Object[]> rules, Source inner) {
    addRuns(className, "(class rules)", null, Engine.JUNIT4, runs -> {
      Plan plan = new Plan();
      inner.fill(plan);
      Steps.withRules(type, null, () -> plan.runAll(runs.result, runs.tellsSkips), rules.get());
    });
  }

  /** The tests that {@code inner} adds run once for each row. The rows are made only then, after {@code @BeforeAll}. */
  public void addForRows(
      String className, String pattern, boolean closes, boolean mayBeNone, RowSource inner, Row.Source... sources) {
    addRuns(className, "(arguments)", null, Engine.JUPITER, runs -> {
      int count = Row.forEach(sources, pattern, (row, name) -> Engine.JUPITER.runEach(() -> {
        Plan plan = new Plan();
        inner.fill(plan, row);
        for (Leaf leaf : plan.leaves) {
          leaf.rowNames = runs.leaf.rowNames + " " + name;
          leaf.title += leaf.rowNames;
        }
        plan.runAll(runs.result, runs.tellsSkips);
      }, () -> row.closeIf(closes)));
      if (count == 0 && !mayBeNone) {
        throw new IllegalStateException("the sources of this class give no arguments");
      }
    });
  }

  public void addSkipped(String className, String name, String method, String reason) {
    Leaf leaf = addLeaf(className, name);
    leaf.method = method;
    leaf.reasonToSkip = reason;
  }

  public void addFault(String className, String name, String message) {
    add(className, name, name, Engine.JUNIT3, () -> {
      throw new IllegalStateException(message);
    });
  }

  /** The instance is made when its turn has come. */
  public void addCase(String className, String name, String module) {
    Leaf leaf = addLeaf(className, name);
    leaf.module = module;
    leaf.test = () -> Cases.create(className, name);
  }

  /**
   * Takes a suite apart, as far as that cannot change what it does. A {@code GWTTestCase} must return to the page to
   * wait, so a {@code TestSetup} or a subclass of {@code TestSuite} around one is taken apart too.
   */
  public void addTest(String owner, Test test) {
    if (test == null) {
      throw new NullPointerException("a suite of " + owner + " is null, or holds null");
    }
    Test inPage = casesIn(test).stream().filter(Plan::needsPage).findFirst().orElse(null);
    boolean isPlain = test.getClass() == TestSuite.class || test.getClass() == GWTTestSuite.class;
    if (test instanceof TestSuite suite && (isPlain || inPage != null)) {
      Collections.list(suite.tests()).forEach(member -> addTest(owner, member));
    } else if (test instanceof TestSetup setup && inPage != null) {
      enter(owner, Engine.JUNIT3, () -> Setups.setUp(setup), () -> Setups.tearDown(setup));
      addTest(owner, setup.getTest());
      leave();
    } else if (test instanceof TestCase) {
      String className = Cases.classOf(test);
      Leaf leaf = addLeaf(className, Cases.nameOf(test));
      leaf.module = Cases.moduleOf(test);
      leaf.isPortable = Cases.isMadeByName(test);
      // What times a benchmark is in a subclass, which only its factory knows.
      leaf.test = test instanceof Benchmark ? () -> Cases.create(className, leaf.name) : () -> test;
    } else {
      Leaf leaf = addLeaf(owner, null);
      leaf.module = inPage == null ? null : Cases.moduleOf(inPage);
      leaf.test = () -> test;
    }
  }

  private Leaf addLeaf(String className, String name) {
    Leaf leaf = new Leaf(fixture, className, name);
    leaves.add(leaf);
    return leaf;
  }

  private static List<Test> casesIn(Test test) {
    if (test instanceof TestSuite suite) {
      return Collections.list(suite.tests()).stream().flatMap(member -> casesIn(member).stream()).toList();
    }
    return test instanceof TestDecorator decorator ? casesIn(decorator.getTest()) : Collections.singletonList(test);
  }

  private static boolean needsPage(Test test) {
    return test instanceof GWTTestCase || Cases.moduleOf(test) != null;
  }

  public int size() {
    return (int) leaves.stream().filter(leaf -> leaf.reasonToSkip == null).count();
  }

  /** As a test of JUnit 3, which knows nothing of skipping: what is ignored is left out, and an assumption ends a test. */
  public void runAll(TestResult result) {
    runAll(result, false);
  }

  private void runAll(TestResult result, boolean tellsSkips) {
    BiConsumer<Fixture, Throwable> onFailure =
        (left, thrown) -> result.addError(StandIn.throwing(left.className, Fixture.AFTER_ALL, thrown), thrown);
    Fixture last = null;
    for (Leaf leaf : leaves) {
      Runs runs = new Runs(leaf, result, tellsSkips);
      if (leaf.reasonToSkip != null) {
        runs.skip(leaf.title, leaf.reasonToSkip);
        continue;
      }
      Fixture.leave(last, leaf.fixture, onFailure);
      last = leaf.fixture;
      Fixture failed = last == null ? null : last.enter();
      if (failed != null) {
        runs.end(failed.engine, failed.failure());
      } else if (leaf.test != null) {
        leaf.test.get().run(result);
      } else {
        runs.run(leaf.title, leaf.step);
      }
    }
    Fixture.leave(last, null, onFailure);
  }
}
