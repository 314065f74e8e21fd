package com.google.gwt.core.client;

/** JSNI has each of these as a variable, with a {@code $} before its name. */
final class ScriptVariables {
  static final String moduleName = GWT.getModuleName();
  static final String strongName = GWT.getPermutationStrongName();
  static final String gwt_version = System.getProperty("gwt.version");
  static final JavaScriptObject stats = statsListener();
  static final String sessionId = sessionId();

  private ScriptVariables() {}

  private static native JavaScriptObject statsListener() /*-{
    return $wnd.__gwtStatsEvent ? (event) => $wnd.__gwtStatsEvent(event) : null;
  }-*/;

  private static native String sessionId() /*-{
    return $wnd.__gwtStatsSessionId ?? null;
  }-*/;
}
