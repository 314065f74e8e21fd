package org.junit.rules;

import com.google.gwt.junit.client.impl.Steps;
import java.util.concurrent.TimeUnit;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Fails a test that takes longer, its fixtures included. A limit of zero is none. */
public class Timeout implements TestRule {
  private final double milliseconds;

  public Timeout(int milliseconds) {
    this(milliseconds, TimeUnit.MILLISECONDS);
  }

  public Timeout(long limit, TimeUnit unit) {
    milliseconds = unit.toNanos(limit) / 1e6;
  }

  public static Timeout millis(long limit) {
    return new Timeout(limit, TimeUnit.MILLISECONDS);
  }

  public static Timeout seconds(long limit) {
    return new Timeout(limit, TimeUnit.SECONDS);
  }

  @Override
  public Statement apply(Statement base, Description description) {
    return milliseconds == 0 ? base : Steps.statement(() -> Steps.within(milliseconds, base::evaluate));
  }
}
