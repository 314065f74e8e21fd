package org.junit.runners.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Several failures of one test. */
public class MultipleFailureException extends Exception {
  private final List<Throwable> failures;

  public MultipleFailureException(List<Throwable> failures) {
    super(failures.size() + " failures: " + failures);
    this.failures = new ArrayList<>(failures);
    failures.forEach(this::addSuppressed);
  }

  public List<Throwable> getFailures() {
    return Collections.unmodifiableList(failures);
  }

  /** A single failure is thrown as it is. */
  public static void assertEmpty(List<Throwable> failures) throws Exception {
    if (failures.size() > 1) {
      throw new MultipleFailureException(failures);
    }
    if (failures.size() == 1) {
      MultipleFailureException.<Exception>passOn(failures.get(0));
    }
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void passOn(Throwable failure) throws E {
    throw (E) failure;
  }
}
