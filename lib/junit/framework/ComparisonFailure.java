package junit.framework;

import com.google.gwt.junit.client.impl.Differences;

/** Two strings differ. */
public class ComparisonFailure extends AssertionFailedError {
  private final String expected;
  private final String actual;

  public ComparisonFailure(String message, String expected, String actual) {
    super(Differences.join(message, " ", Differences.between(expected, actual)));
    this.expected = expected;
    this.actual = actual;
  }

  public String getExpected() {
    return expected;
  }

  public String getActual() {
    return actual;
  }
}
