package com.google.gwt.core.client;

/** Deferred binding, and what a module knows about itself and its page. */
public final class GWT {
  /** Is given the exceptions that leave a callback from the browser. */
  public interface UncaughtExceptionHandler {
    void onUncaughtException(Throwable thrown);
  }

  private static UncaughtExceptionHandler handler;

  /**
   * Instantiates the class that the module's rules choose for {@code requested}, which must be a class literal. The
   * compiler replaces each call.
   */
  public static <T> T create(Class<?> requested) {
    throw new UnsupportedOperationException("GWT.create works only when Java code calls it with a class literal");
  }

  /**
   * A split point: loads the code that {@code callback} needs, if that has not been done, and then calls it. It does so
   * after this method has returned, and after the callbacks of earlier calls.
   */
  public static void runAsync(RunAsyncCallback callback) {
    SplitPoints.run(callback);
  }

  /** Split points with the same {@code name}, which must be a class literal, are loaded together. */
  public static void runAsync(Class<?> name, RunAsyncCallback callback) {
    SplitPoints.run(callback);
  }

  /** The module's name, after any {@code rename-to}. */
  public static String getModuleName() {
    // Not a recursion: the compiler replaces each call by a constant.
    return getModuleName();
  }

  /** Whether this is compiled for production. */
  public static boolean isScript() {
    // Not a recursion: the compiler replaces each call by a constant.
    return isScript();
  }

  /** True, since this class never runs on a server. */
  public static boolean isClient() {
    return true;
  }

  /** The URL of the folder that the module was loaded from. It ends in a slash. */
  public static native String getModuleBaseURL() /*-{
    return $moduleBase;
  }-*/;

  /** The hash that names the permutation's script. It is "HostedMode" where no page has loaded one. */
  public static String getPermutationStrongName() {
    return permutationOf(getModuleName());
  }

  /** The bootstrap script leaves it there. */
  private static native String permutationOf(String module) /*-{
    return ($doc && $doc[Symbol.for($moduleBase + module)]) || "HostedMode";
  }-*/;

  /** The URL of the folder that holds the page. It ends in a slash. */
  public static native String getHostPageBaseURL() /*-{
    var address = $doc.location.href.split(/[?#]/)[0];
    return address.slice(0, address.lastIndexOf("/") + 1);
  }-*/;

  /** The binary name of an object's class, or null for null. */
  public static String getTypeName(Object value) {
    return value == null ? null : value.getClass().getName();
  }

  /** Writes to the console during development. A production build has no trace of it. */
  public static void log(String message) {
    log(message, null);
  }

  /** Like {@link #log(String)}, with the stack trace of {@code cause} unless that is null. */
  public static void log(String message, Throwable cause) {
    if (isScript()) {
      return;
    }
    System.err.println(message);
    if (cause != null) {
      cause.printStackTrace();
    }
  }

  public static UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return handler;
  }

  /** With null, which is the default, such exceptions go on to the browser. */
  public static void setUncaughtExceptionHandler(UncaughtExceptionHandler newHandler) {
    handler = newHandler;
  }

  /** What {@code $entry} stands for in JSNI: wraps a function so that the handler sees what it throws. */
  private static native JavaScriptObject entry(JavaScriptObject callback) /*-{
    return function () {
      var result = @com.google.gwt.core.client.GWT::enter(*)([callback, this, arguments]);
      return result ? result[0] : undefined;
    };
  }-*/;

  private static JavaScriptObject enter(JavaScriptObject invocation) {
    if (handler == null) {
      return invokeForBrowser(invocation);
    }
    try {
      return invoke(invocation);
    } catch (Throwable thrown) {
      if (handler == null) {
        throw thrown;
      }
      handler.onUncaughtException(thrown);
      return null;
    }
  }

  /** The browser reports what this throws, and its own words for a failed null check lead nobody to Java. */
  private static native JavaScriptObject invokeForBrowser(JavaScriptObject invocation) /*-{
    try {
      return [invocation[0].apply(invocation[1], invocation[2])];
    } catch (e) {
      if (/^Type.*null/.test(e)) {
        e.message = "java.lang.NullPointerException";
      }
      // A Java exception must go on as it is, and a console shows only its fields.
      ({}).toString.call(e) == "[object Error]" || $doc && console.error("" + (e?.stack ?? e));
      throw e;
    }
  }-*/;

  /** The values travel in arrays, where Java does not convert them. */
  private static native JavaScriptObject invoke(JavaScriptObject invocation) /*-{
    return [invocation[0].apply(invocation[1], invocation[2])];
  }-*/;
}
