package com.google.gwt.user.client;

/** Calls {@link #run} after a delay, once or repeatedly. */
public abstract class Timer {
  private int handle;

  public abstract void run();

  /** Stops the timer, if it is running. */
  public void cancel() {
    clear(handle);
    handle = 0;
  }

  /** Runs once, in place of any earlier schedule. The delay must be positive. */
  public void schedule(int delayMillis) {
    restart(delayMillis, false);
  }

  /** Runs until it is canceled, in place of any earlier schedule. The period must be positive. */
  public void scheduleRepeating(int periodMillis) {
    restart(periodMillis, true);
  }

  private void restart(int millis, boolean repeats) {
    if (millis < 1) {
      throw new IllegalArgumentException("A timer needs a positive delay");
    }
    cancel();
    handle = start(millis, repeats);
  }

  private native int start(int millis, boolean repeats) /*-{
    var timer = this;
    return $wnd[repeats ? "setInterval" : "setTimeout"]($entry(function () {
      timer.@Timer::run()();
    }), millis);
  }-*/;

  /** Timeouts and intervals share their numbers. */
  private static native void clear(int handle) /*-{
    $wnd.clearTimeout(handle);
  }-*/;
}
