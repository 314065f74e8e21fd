package com.google.gwt.junit.client.impl;

import java.util.Arrays;

/** Times the body of a benchmark for one set of values. */
public final class Trials {
  /** A clock of a page is coarse, so a quick body is repeated until it has run for this long in all. */
  private static final double ENOUGH_MILLISECONDS = 30;

  private Trials() {}

  /** Gives the milliseconds of one run. {@code variables} are names and values in turn. */
  public static double measure(Step begin, Step body, Step end, Object... variables) throws Throwable {
    double start = now();
    double total = 0;
    int runs = 0;
    for (; runs == 0 || (total < ENOUGH_MILLISECONDS && now() - start < 10 * ENOUGH_MILLISECONDS); runs++) {
      begin.run();
      double before = now();
      body.run();
      total += now() - before;
      end.run();
    }
    record(total / runs, Arrays.stream(variables).map(String::valueOf).toArray(String[]::new));
    return total / runs;
  }

  private static native double now() /*-{
    return performance.now();
  }-*/;

  private static native void record(double milliseconds, String[] variables) /*-{
    $wnd.gwtcTestTrial(milliseconds, [...variables]);
  }-*/;
}
