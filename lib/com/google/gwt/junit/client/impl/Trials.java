package com.google.gwt.junit.client.impl;

import com.google.gwt.junit.client.Trial;
import java.util.List;

/** Times the body of a benchmark for one set of values. */
public final class Trials {
  /** A clock of a page is coarse, so a quick body is repeated until it has run for this long in all. */
  private static final double ENOUGH_MILLISECONDS = 30;
  private static final double LIMIT_MILLISECONDS = 1000;

  private Trials() {}

  /**
   * Measures, and tells whether a range with {@code -limit} ends here. Such a range may have no other end, so the time of
   * {@code begin} counts too, and so does running out of memory, which a quick machine does first.
   */
  public static boolean reachesLimit(Step begin, Step body, Step end, Object... variables) throws Throwable {
    double start = Host.now();
    try {
      measure(begin, body, end, variables);
    } catch (OutOfMemoryError tooLarge) {
      return true;
    }
    return Host.now() - start > LIMIT_MILLISECONDS;
  }

  /** Adds a trial to the test's results. {@code variables} are names and values in turn. */
  public static void measure(Step begin, Step body, Step end, Object... variables) throws Throwable {
    Trial trial = new Trial();
    for (int i = 0; i < variables.length; i += 2) {
      trial.getVariables().put((String) variables[i], String.valueOf(variables[i + 1]));
    }
    try {
      trial.setRunTimeMillis(meanTime(begin, body, end));
    } catch (Throwable thrown) {
      trial.setException(thrown);
      trial.setExceptionWrapper(new ExceptionWrapper(thrown));
      throw thrown;
    } finally {
      Runner.results().getTrials().add(trial);
    }
  }

  private static double meanTime(Step begin, Step body, Step end) throws Throwable {
    double start = Host.now();
    double total = 0;
    int runs = 0;
    for (; runs == 0 || (total < ENOUGH_MILLISECONDS && Host.now() - start < 10 * ENOUGH_MILLISECONDS); runs++) {
      begin.run();
      double before = Host.now();
      body.run();
      total += Host.now() - before;
      end.run();
    }
    return total / runs;
  }

  /** Tells {@code gwtc test} of those that have a time. */
  static void report(List<Trial> trials) {
    for (Trial trial : trials) {
      if (trial.getExceptionWrapper() == null) {
        String[] variables = new String[2 * trial.getVariables().size()];
        int next = 0;
        for (var variable : trial.getVariables().entrySet()) {
          variables[next++] = variable.getKey();
          variables[next++] = variable.getValue();
        }
        record(trial.getRunTimeMillis(), variables);
      }
    }
  }

  private static native void record(double milliseconds, String[] variables) /*-{
    $wnd.gwtcTests.trials.push({ milliseconds: milliseconds, variables: [...variables] });
  }-*/;
}
