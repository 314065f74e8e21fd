package org.junit;

import com.google.gwt.junit.client.impl.Skipped;

/** The test does not apply, and is skipped. */
public class AssumptionViolatedException extends RuntimeException implements Skipped {
  public AssumptionViolatedException(String message) {
    super(message);
  }

  public AssumptionViolatedException(String message, Throwable cause) {
    super(message, cause);
  }
}
