package com.google.gwt.core.shared;

/** What code that also runs on a server may ask. The compiler replaces each call of {@code create}. */
public final class GWT {
  public static <T> T create(Class<?> requested) {
    throw new UnsupportedOperationException("GWT.create works only when Java code calls it with a class literal");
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

  public static String getUniqueThreadId() {
    return "";
  }

  public static String getVersion() {
    return null;
  }

  public static void log(String message) {
    log(message, null);
  }

  /** Only under {@code gwtc serve}. */
  public static void log(String message, Throwable cause) {
    if ("on".equals(System.getProperty("superdevmode"))) {
      System.out.println(message);
      if (cause != null) {
        cause.printStackTrace(System.out);
      }
    }
  }

  public static native void debugger() /*-{
    debugger;
  }-*/;
}
