package com.google.gwt.core.client;

import com.google.gwt.core.client.impl.Impl;

/** The compiler replaces each call of {@code create}, {@code getModuleName} and {@code isScript}. */
public final class GWT {
  public interface UncaughtExceptionHandler {
    void onUncaughtException(Throwable thrown);
  }

  public static final String HOSTED_MODE_PERMUTATION_STRONG_NAME = "HostedMode";

  private static UncaughtExceptionHandler handler;

  public static <T> T create(Class<?> requested) {
    throw new UnsupportedOperationException("GWT.create works only when Java code calls it with a class literal");
  }

  public static void runAsync(RunAsyncCallback callback) {
    SplitPoints.run(callback);
  }

  public static void runAsync(Class<?> name, RunAsyncCallback callback) {
    SplitPoints.run(callback);
  }

  public static UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return handler;
  }

  public static void setUncaughtExceptionHandler(UncaughtExceptionHandler newHandler) {
    handler = newHandler;
    if (newHandler != null) {
      Impl.maybeInitializeWindowOnError();
    }
  }

  public static void reportUncaughtException(Throwable thrown) {
    Impl.reportUncaughtException(thrown);
  }

  public static String getModuleName() {
    return getModuleName();
  }

  public static native String getModuleBaseURL() /*-{
    return $moduleBase;
  }-*/;

  public static String getModuleBaseForStaticFiles() {
    return getModuleBaseURL();
  }

  public static native String getHostPageBaseURL() /*-{
    return $doc.location.href.split(/[?#]/)[0].replace(/[^\/]*$/, "");
  }-*/;

  public static String getPermutationStrongName() {
    return permutationOf(getModuleName());
  }

  /** The bootstrap script leaves it there. */
  private static native String permutationOf(String module) /*-{
    return ($doc && $doc[Symbol.for($moduleBase + module)]) || "HostedMode";
  }-*/;

  /** That of the gwt-user jar. */
  public static String getVersion() {
    return System.getProperty("gwt.version", "0.0.0");
  }

  @Deprecated
  public static String getTypeName(Object value) {
    return value == null ? null : value.getClass().getName();
  }

  public static String getUniqueThreadId() {
    return "";
  }

  public static boolean isClient() {
    return true;
  }

  public static boolean isProdMode() {
    return true;
  }

  public static boolean isScript() {
    return true;
  }

  public static void log(String message) {
    log(message, null);
  }

  public static void log(String message, Throwable cause) {
    com.google.gwt.core.shared.GWT.log(message, cause);
  }

  public static void debugger() {
    com.google.gwt.core.shared.GWT.debugger();
  }

  /** What {@code $entry} stands for in JSNI. */
  private static JavaScriptObject entry(JavaScriptObject callback) {
    return Impl.entry(callback);
  }
}
