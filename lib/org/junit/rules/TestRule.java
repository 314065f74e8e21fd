package org.junit.rules;

import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Puts code around a test. */
public interface TestRule {
  Statement apply(Statement base, Description description);
}
