package com.google.gwt.user.client.impl;

/** Converts between history tokens and the fragments of URLs. */
public final class HistoryTokens {
  private HistoryTokens() {}

  /** The fragment, with its "#". Browsers would cut it off at ":~:", and a lone surrogate has no UTF-8. */
  public static native String toFragment(String token) /*-{
    var text = (token || "").replace(/(\p{Surrogate})|./gsu, (one, lone) => lone ? escape(lone) : encodeURI(one));
    return "#" + text.replace(/#/g, "%23").replace(/:~:/g, "%3A~%3A");
  }-*/;

  /** The token in the address bar. One that was typed with a stray "%" is taken as it is. */
  public static native String current() /*-{
    var fragment = $wnd.location.hash.slice(1);
    try {
      return fragment.split(/(%uD[89A-F]\w\w)/).map((part, i) => i % 2 ? unescape(part) : decodeURIComponent(part)).join("");
    } catch (malformed) {
      return fragment;
    }
  }-*/;
}
