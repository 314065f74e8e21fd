package com.google.gwt.http.client;

import java.util.Objects;

/** Percent-encoding, in UTF-8. */
public final class URL {
  private URL() {}

  /** Encodes a whole URL, and leaves the characters that divide it. */
  public static String encode(String url) {
    return convert("encodeURI", Objects.requireNonNull(url));
  }

  public static String decode(String url) {
    return convert("decodeURI", Objects.requireNonNull(url));
  }

  /** Encodes a name or a value of a query. A space becomes a plus sign. */
  public static String encodeComponent(String part) {
    return convert("encodeURIComponent", Objects.requireNonNull(part)).replace("%20", "+");
  }

  public static String decodeComponent(String part) {
    return convert("decodeURIComponent", Objects.requireNonNull(part).replace('+', ' '));
  }

  private static native String convert(String how, String text) /*-{
    return globalThis[how](text);
  }-*/;
}
