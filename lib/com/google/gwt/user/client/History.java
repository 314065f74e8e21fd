package com.google.gwt.user.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.impl.HistoryImpl;
import com.google.gwt.user.client.impl.NativeList;

/**
 * Ties the state of an application to the back button and to bookmarks, through a token in the URL's fragment.
 * Listeners are not told of the token that the page was opened with: read it with {@link #getToken}.
 */
public class History {
  private static NativeList<HistoryListener> listeners;
  private static HistoryImpl impl;

  public static void addHistoryListener(HistoryListener listener) {
    watch().add(listener);
  }

  public static void removeHistoryListener(HistoryListener listener) {
    watch().remove(listener);
  }

  public static void back() {
    go(-1);
  }

  public static void forward() {
    go(1);
  }

  /** The current token, or "". */
  public static String getToken() {
    watch();
    return impl().getToken();
  }

  /** Adds an entry, unless the token is the current one. Listeners hear of it after the current event. */
  public static void newItem(String token) {
    watch();
    impl().newItem(token);
  }

  /** Calls the listeners now, and leaves the history alone. */
  public static void onHistoryChanged(String token) {
    NativeList<HistoryListener> told = watch().copy();
    for (int i = 0; i < told.size(); i++) {
      told.get(i).onHistoryChanged(token);
    }
  }

  private static HistoryImpl impl() {
    return impl != null ? impl : (impl = GWT.create(HistoryImpl.class));
  }

  private static NativeList<HistoryListener> watch() {
    if (listeners == null) {
      listeners = NativeList.create();
      impl().init();
    }
    return listeners;
  }

  private static native void go(int steps) /*-{
    $wnd.history.go(steps);
  }-*/;
}
