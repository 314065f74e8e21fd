package com.google.gwt.user.client;

import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.impl.HistoryTokens;
import com.google.gwt.user.client.impl.NativeList;

/**
 * Ties the state of an application to the back button and to bookmarks, through a token in the URL's fragment.
 * Listeners are not told of the token that the page was opened with: read it with {@link #getToken}.
 */
public class History {
  private static NativeList<HistoryListener> listeners;
  private static String announced;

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
    return HistoryTokens.current();
  }

  /** Adds an entry, unless the token is the current one. Listeners hear of it after the current event. */
  public static void newItem(String token) {
    watch();
    if (!getToken().equals(token == null ? "" : token)) {
      navigate(HistoryTokens.toFragment(token));
    }
  }

  /** Calls the listeners now, and leaves the history alone. */
  public static void onHistoryChanged(String token) {
    NativeList<HistoryListener> told = watch().copy();
    for (int i = 0; i < told.size(); i++) {
      told.get(i).onHistoryChanged(token);
    }
  }

  private static NativeList<HistoryListener> watch() {
    if (listeners == null) {
      listeners = NativeList.create();
      announced = getToken();
      Events.listenToWindow("hashchange", () -> {
        if (!getToken().equals(announced)) {
          announced = getToken();
          onHistoryChanged(announced);
        }
      });
    }
    return listeners;
  }

  private static native void go(int steps) /*-{
    $wnd.history.go(steps);
  }-*/;

  /** Assigning to the location would replace the current entry while the page is still loading. */
  private static native void navigate(String fragment) /*-{
    var oldURL = $wnd.location.href;
    var newURL = oldURL.split("#")[0] + fragment;
    $wnd.history.pushState(null, "", newURL);
    // Other modules and scripts in the page hear of it too.
    $wnd.setTimeout(() => $wnd.dispatchEvent(new $wnd.HashChangeEvent("hashchange", {oldURL, newURL})));
  }-*/;
}
