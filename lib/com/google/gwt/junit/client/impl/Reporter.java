package com.google.gwt.junit.client.impl;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;

/** Passes on to the host what a test of JUnit 3 tells its result, however many tests that one runs. */
final class Reporter extends TestResult {
  /** Those that have started, each with its first failure or null. */
  private final Map<Test, Throwable> running = new IdentityHashMap<>();
  /** The class of the suite, for what belongs to no single test. */
  private final String owner;
  private final String module;
  /** The host has been asked about this one already. */
  private Test admitted;

  /** {@code admitted} may be null. */
  Reporter(String owner, String module, Test admitted) {
    this.owner = owner;
    this.module = module;
    this.admitted = admitted;
  }

  @Override
  protected void run(TestCase test) {
    if (test != admitted && !announce(test)) {
      return;
    }
    String wanted = Cases.moduleOf(test);
    boolean isAtHome = wanted == null || Objects.equals(wanted, module);
    String fault = "it needs the module " + wanted + ", but the code of " + owner + " runs it elsewhere";
    TestCase actual =
        isAtHome ? test : StandIn.throwing(Cases.classOf(test), test.getName(), new IllegalStateException(fault));
    admitted = actual;
    super.run(actual);
  }

  private static boolean announce(Test test) {
    String method = test instanceof StandIn standIn && standIn.method != null ? standIn.method : Cases.nameOf(test);
    return Host.starts(Cases.classOf(test), Cases.nameOf(test), method);
  }

  @Override
  public void startTest(Test test) {
    // One that runs itself cannot be held back.
    if (test != admitted) {
      announce(test);
    }
    admitted = null;
    running.put(test, null);
    super.startTest(test);
  }

  @Override
  public void addFailure(Test test, AssertionFailedError failure) {
    note(test, failure);
    super.addFailure(test, failure);
  }

  @Override
  public void addError(Test test, Throwable thrown) {
    note(test, thrown);
    super.addError(test, thrown);
  }

  private void note(Test test, Throwable thrown) {
    if (running.containsKey(test)) {
      running.putIfAbsent(test, thrown);
    } else if (test instanceof TestCase) {
      report(test, thrown);
    } else {
      Host.report(owner, "(suite)", Engine.JUNIT3, thrown, "");
    }
  }

  @Override
  public void endTest(Test test) {
    report(test, running.remove(test));
    super.endTest(test);
  }

  /** Reports those that have started and never ended. */
  void close() {
    running.forEach((test, thrown) -> report(test, thrown == null ? new IllegalStateException("it never ended") : thrown));
  }

  private static void report(Test test, Throwable thrown) {
    Host.report(Cases.classOf(test), Cases.nameOf(test), Engine.JUNIT3, thrown, "");
  }
}
