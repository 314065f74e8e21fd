package com.google.gwt.core.client;

/** Runs the callbacks of {@link GWT#runAsync} in the order of the calls, each in a task of its own. */
final class SplitPoints {
  /** A promise that the latest callback has had its turn. */
  private static JavaScriptObject latest;

  static void run(RunAsyncCallback callback) {
    if (callback == null) {
      throw new NullPointerException();
    }
    latest = runAfter(latest, callback);
  }

  /** Only a program that has fragments declares {@code $gwtcLoadCode}. */
  private static native JavaScriptObject runAfter(JavaScriptObject earlier, RunAsyncCallback callback) /*-{
    var loading = typeof $gwtcLoadCode == "function" ? $gwtcLoadCode(callback) : null;
    return Promise.all([loading, earlier]).then(([missingUrl]) => new Promise((done) => {
      setTimeout($entry(() => {
        done();
        if (missingUrl) {
          @com.google.gwt.core.client.SplitPoints::fail(*)(callback, missingUrl);
        } else {
          @com.google.gwt.core.client.SplitPoints::enter(*)(callback);
        }
      }));
    }));
  }-*/;

  /** The compiler knows this method, and cuts the program at its call. */
  private static void enter(RunAsyncCallback callback) {
    callback.onSuccess();
  }

  private static void fail(RunAsyncCallback callback, String url) {
    callback.onFailure(new CodeDownloadException("cannot load " + url));
  }
}
