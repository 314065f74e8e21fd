package com.google.gwt.junit.client.impl;

import com.google.gwt.junit.client.GWTTestCase;
import java.util.ArrayList;
import java.util.List;
import junit.framework.Test;

/** Does what {@code gwtc test} asks for, one order at a time: list the tests of a class, run one, or leave its fixtures. */
public final class Orders {
  private static final List<Plan.Source> SOURCES = new ArrayList<>();
  private static String module;
  /** Of the class that was listed last. */
  private static Plan plan;
  private static Fixture entered;

  private Orders() {}

  /** The host knows the classes by the order in which they are added. */
  public static void add(Plan.Source source) {
    SOURCES.add(source);
  }

  /** {@code moduleName} is null for the program of the tests that need no module. */
  public static void start(String moduleName) {
    module = moduleName;
    listen();
  }

  private static native void listen() /*-{
    $wnd.gwtcTests.start({
      list: @com.google.gwt.junit.client.impl.Orders::list(*),
      run: $entry(@com.google.gwt.junit.client.impl.Orders::run(*)),
      leave: @com.google.gwt.junit.client.impl.Orders::leave(*),
      reject: @com.google.gwt.junit.client.impl.Runner::noteRejection(*),
      fail: @com.google.gwt.junit.client.impl.Runner::failCurrent(*)
    });
  }-*/;

  private static void list(int index) {
    plan = new Plan();
    Throwable thrown = Differences.thrownBy(() -> Survey.watch(() -> SOURCES.get(index).fill(plan)));
    if (thrown != null) {
      Host.answerFailure(Host.traceOf(thrown));
    }
    for (Leaf leaf : plan.leaves) {
      Host.answerLeaf(leaf.className, leaf.name, leaf.module, leaf.fixture == null ? 0 : leaf.fixture.group, leaf.isPortable);
    }
    Host.done();
  }

  /** Leaves the fixtures that are not around the test of this index. With -1, it leaves all. */
  private static void leave(int next) {
    moveTo(next < 0 ? null : plan.leaves.get(next).fixture);
    Host.done();
  }

  private static void moveTo(Fixture next) {
    Fixture.leave(entered, next, (left, thrown) -> Host.report(left.className, Fixture.AFTER_ALL, left.engine, thrown, ""));
    entered = next;
  }

  private static void run(int index) {
    Leaf leaf = plan.leaves.get(index);
    moveTo(leaf.fixture);
    if (leaf.name != null && !Host.starts(leaf.className, leaf.name, leaf.method)) {
      Host.done();
      return;
    }
    String name = leaf.title;
    Fixture failed = entered == null ? null : entered.enter();
    if (failed != null) {
      Host.report(leaf.className, name, failed.engine, failed.failure(), "");
      Host.done();
    } else if (leaf.reasonToSkip != null) {
      Host.send(leaf.className, name, "skipped", leaf.reasonToSkip);
      Host.done();
    } else if (leaf.step != null) {
      new Runner(leaf.className, name, leaf.engine, null).run(leaf.step, true);
    } else {
      runTest(leaf, name, leaf.test.get());
    }
  }

  private static void runTest(Leaf leaf, String name, Test test) {
    if (test instanceof GWTTestCase inPage) {
      new Runner(leaf.className, name, Engine.JUNIT3, inPage).run(inPage::runBare, true);
      return;
    }
    Reporter reporter = new Reporter(leaf.className, module, leaf.name == null ? null : test);
    new Runner(leaf.className, name, Engine.JUNIT3, null).run(() -> {
      test.run(reporter);
      reporter.close();
    }, false);
  }
}
