package com.google.gwt.junit.client.impl;

import java.util.ArrayList;
import java.util.List;
import junit.framework.TestCase;

/** Notes the classes that {@code suite()} methods use, so that the compiler can list their methods in the next program. */
public final class Survey {
  /** Null while no plan is being made. */
  private static List<TestCase> created;

  private Survey() {}

  public static void noteCreated(TestCase test) {
    if (created != null && !(test instanceof StandIn)) {
      created.add(test);
    }
  }

  static void noteMissing(String className) {
    if (created != null) {
      Host.answerMissing(className, false);
    }
  }

  static void noteMissingAdapted(String className) {
    if (created != null) {
      Host.answerMissing(className, true);
    }
  }

  /** Runs the step, and tells the host what it has used, also if it throws. */
  static void watch(Step step) throws Throwable {
    List<TestCase> tests = new ArrayList<>();
    created = tests;
    try {
      step.run();
    } finally {
      created = null;
      tests.forEach(Survey::answer);
    }
  }

  private static void answer(TestCase test) {
    List<String> classNames = new ArrayList<>();
    for (Class<?> type = test.getClass(); type != TestCase.class; type = type.getSuperclass()) {
      classNames.add(type.getName());
    }
    // Its constructor may have thrown, and left it unable to answer.
    String[] module = {null};
    Differences.thrownBy(() -> module[0] = Cases.moduleOf(test));
    Host.answerInstance(classNames.toArray(new String[0]), test.getName(), module[0]);
  }
}
