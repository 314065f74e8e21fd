package com.google.gwt.user.client.impl;

import com.google.gwt.user.client.History;

/** Keeps the tokens of {@link History} in the URL's fragment. A module may replace it, to keep them elsewhere. */
public class HistoryImpl {
  private String announced;
  private String given;

  /** Calls the listeners. */
  protected static void onHistoryChanged(String token) {
    History.onHistoryChanged(token);
  }

  /** Starts to watch for changes, and says whether that is possible. */
  public boolean init() {
    announced = getToken();
    Events.listenToWindow("hashchange", () -> {
      if (!getToken().equals(announced)) {
        announced = getToken();
        onHistoryChanged(announced);
      }
    });
    return true;
  }

  public String getToken() {
    return given != null ? given : HistoryTokens.current();
  }

  /** For a subclass that keeps tokens elsewhere: from now on, {@link #getToken} gives what was set last. */
  protected void setToken(String token) {
    given = token;
  }

  /** Adds an entry, unless the token is the current one. */
  public void newItem(String token) {
    if (!getToken().equals(token == null ? "" : token)) {
      navigate(HistoryTokens.toFragment(token));
    }
  }

  /** Assigning to the location would replace the current entry while the page is still loading. */
  private static native void navigate(String fragment) /*-{
    var oldURL = $wnd.location.href;
    var newURL = oldURL.split("#")[0] + fragment;
    $wnd.history.pushState(null, "", newURL);
    // Other modules and scripts in the page hear of it too.
    $wnd.setTimeout(() => $wnd.dispatchEvent(new $wnd.HashChangeEvent("hashchange", {oldURL, newURL})));
  }-*/;
}
