package com.google.gwt.core.client.impl;

import com.google.gwt.core.client.GWT;
import com.google.gwt.core.client.GWT.UncaughtExceptionHandler;
import com.google.gwt.core.client.JavaScriptException;
import com.google.gwt.core.client.JavaScriptObject;

/** Stands between the browser and Java code: it runs the scheduler's commands, and reports what nothing catches. */
public final class Impl {
  /** How many calls from the browser are on the stack. */
  private static int depth;
  private static UncaughtExceptionHandler testHandler;
  private static boolean hearsWindow;

  public static native JavaScriptObject entry(JavaScriptObject callback) /*-{
    return function () {
      var invocation = [callback, this, arguments, undefined];
      @Impl::run(*)(invocation);
      return invocation[3];
    };
  }-*/;

  private static void run(JavaScriptObject invocation) {
    enter();
    try {
      if (GWT.getUncaughtExceptionHandler() == null) {
        invoke(invocation);
        return;
      }
      try {
        invoke(invocation);
      } catch (Throwable thrown) {
        reportUncaughtException(thrown);
      }
    } finally {
      leave();
    }
  }

  /** The values travel in an array, where Java does not convert them. */
  private static native void invoke(JavaScriptObject invocation) /*-{
    invocation[3] = invocation[0].apply(invocation[1], invocation[2]);
  }-*/;

  /** A module's entry points run between this and {@link #leave}. */
  static void enter() {
    if (++depth == 1) {
      SchedulerImpl.INSTANCE.flushEntryCommands();
    }
  }

  static void leave() {
    try {
      if (depth == 1) {
        SchedulerImpl.INSTANCE.flushFinallyCommands();
      }
    } finally {
      depth--;
    }
  }

  /** Throws what has left the entry points. A console shows the text and the frames only of a real `Error`. */
  static void failToStart(Throwable thrown) {
    raise(thrown instanceof JavaScriptException ? ((JavaScriptException) thrown).getThrown() : toError(thrown));
  }

  private static native Object toError(Throwable thrown) /*-{
    const chain = new Set();
    for (let each = thrown; each && !chain.has(each); each = each.@Throwable::getCause()()) {
      chain.add(each);
    }
    const stack = "Error: " + [...chain].map((each) => each.stack).join("\nCaused by: ");
    return Object.assign(new Error(thrown.message), { stack, javaException: thrown });
  }-*/;

  private static native void raise(Object thrown) /*-{
    throw thrown;
  }-*/;

  public static boolean isEntryOnStack() {
    return depth != 0;
  }

  public static boolean isNestedEntry() {
    return depth >= 2;
  }

  public static void setUncaughtExceptionHandlerForTest(UncaughtExceptionHandler handler) {
    testHandler = handler;
  }

  public static void reportUncaughtException(Throwable thrown) {
    if (!tellHandlers(thrown)) {
      throwLater(thrown instanceof JavaScriptException ? ((JavaScriptException) thrown).getThrown() : thrown);
    }
  }

  /** Whether the application has one. */
  private static boolean tellHandlers(Throwable thrown) {
    if (testHandler != null) {
      testHandler.onUncaughtException(thrown);
    }
    UncaughtExceptionHandler handler = GWT.getUncaughtExceptionHandler();
    if (handler != null && handler != testHandler) {
      handler.onUncaughtException(thrown);
    }
    return handler != null;
  }

  private static native void throwLater(Object thrown) /*-{
    setTimeout(() => { throw thrown; });
  }-*/;

  public static void maybeInitializeWindowOnError() {
    String mode = System.getProperty("gwt.uncaughtexceptionhandler.windowonerror", "IGNORE");
    if (!hearsWindow && !mode.equals("IGNORE")) {
      hearsWindow = true;
      registerWindowOnError(mode.equals("REPORT"));
    }
  }

  public static native void registerWindowOnError(boolean besidesPage) /*-{
    for (const view of new Set([$wnd, globalThis])) {
      const earlier = view.onerror;
      if (besidesPage || !earlier) {
        view.onerror = function (...details) {
          @Impl::hearFromWindow(*)(details[4]?.javaException ?? details[4]);
          earlier?.apply(this, details);
          return false;
        };
      }
    }
  }-*/;

  private static void hearFromWindow(Object error) {
    UncaughtExceptionHandler handler = GWT.getUncaughtExceptionHandler();
    // The runner of tests listens to the window by itself.
    if (handler != null && handler != testHandler) {
      handler.onUncaughtException(Throwable.of(error));
    }
  }

  public static int getHashCode(Object value) {
    return System.identityHashCode(value);
  }

  public static String getHostPageBaseURL() {
    return GWT.getHostPageBaseURL();
  }

  public static String getModuleBaseURL() {
    return GWT.getModuleBaseURL();
  }

  public static String getModuleName() {
    return GWT.getModuleName();
  }

  public static String getPermutationStrongName() {
    return GWT.getPermutationStrongName();
  }
}
