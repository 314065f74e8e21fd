package com.google.gwt.junit.client.impl;

import java.util.function.BiConsumer;

/** Code that runs once before a stretch of tests, and once after it. */
final class Fixture {
  static final String AFTER_ALL = "(after all)";
  private static int count;

  /** The same for all fixtures inside one outermost. */
  final int group;
  final Fixture outer;
  final String className;
  final Engine engine;
  private final Step before;
  private final Step after;
  private boolean isEntered;
  private Throwable failure;

  Fixture(Fixture outer, String className, Engine engine, Step before, Step after) {
    this.group = outer == null ? ++count : outer.group;
    this.outer = outer;
    this.className = className;
    this.engine = engine;
    this.before = before;
    this.after = after;
  }

  /** Enters this and those around it, unless that is done. Gives the one whose {@code before} has thrown, or null. */
  Fixture enter() {
    Fixture failed = outer == null ? null : outer.enter();
    if (failed == null && !isEntered) {
      isEntered = true;
      failure = Differences.thrownBy(before);
    }
    return failure == null ? failed : this;
  }

  Throwable failure() {
    return failure;
  }

  /** Leaves {@code from} and those around it, up to the first that is around {@code next}. Both may be null. */
  static void leave(Fixture from, Fixture next, BiConsumer<Fixture, Throwable> onFailure) {
    for (Fixture fixture = from; fixture != null && !fixture.holds(next); fixture = fixture.outer) {
      // Only JUnit 3 does not clean up after a fixture that could not be set up.
      boolean isDue = fixture.isEntered && (fixture.failure == null || fixture.engine != Engine.JUNIT3);
      fixture.isEntered = false;
      fixture.failure = null;
      Throwable thrown = isDue ? Differences.thrownBy(fixture.after) : null;
      if (thrown != null && !fixture.engine.skips(thrown)) {
        onFailure.accept(fixture, thrown);
      }
    }
  }

  private boolean holds(Fixture inner) {
    return inner != null && (inner == this || holds(inner.outer));
  }
}
