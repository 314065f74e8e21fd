package com.google.gwt.user.client;

import com.google.gwt.user.client.impl.NativeList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;

/** The page's cookies. Names and values may hold any text. */
public class Cookies {
  private Cookies() {}

  /** Null if there is none of that name. */
  public static String getCookie(String name) {
    return all().get(name);
  }

  public static Collection<String> getCookieNames() {
    return all().keySet();
  }

  /** Removes a cookie that was set without a domain and a path. */
  public static void removeCookie(String name) {
    write(name, "", ";max-age=0");
  }

  /** Sets a cookie until the browser is closed. */
  public static void setCookie(String name, String value) {
    write(name, value, "");
  }

  public static void setCookie(String name, String value, Date expires) {
    write(name, value, expiry(expires));
  }

  /** Each of {@code expires}, {@code domain} and {@code path} may be null. */
  public static void setCookie(String name, String value, Date expires, String domain, String path, boolean secure) {
    String scope = attribute("domain", domain) + attribute("path", path);
    write(name, value, expiry(expires) + scope + (secure ? ";secure" : ""));
  }

  private static String expiry(Date expires) {
    return expires == null ? "" : attribute("expires", utc(expires.getTime()));
  }

  private static String attribute(String name, String value) {
    return value == null || value.isEmpty() ? "" : ";" + name + "=" + value.replace(";", "%3B");
  }

  private static Map<String, String> all() {
    Map<String, String> cookies = new LinkedHashMap<>();
    NativeList<String> pairs = pairs();
    for (int i = 0; i < pairs.size(); i++) {
      String pair = pairs.get(i);
      int split = pair.indexOf('=');
      String name = split < 0 ? pair : pair.substring(0, split);
      // The browser lists the cookie with the longest path first.
      cookies.putIfAbsent(decode(name), split < 0 ? "" : decode(pair.substring(split + 1)));
    }
    return cookies;
  }

  private static native NativeList<String> pairs() /*-{
    return $doc.cookie.split("; ").filter(Boolean);
  }-*/;

  /** Others set cookies too, and need not encode them. */
  private static native String decode(String text) /*-{
    try {
      return decodeURIComponent(text);
    } catch (malformed) {
      return text;
    }
  }-*/;

  private static native String utc(double millis) /*-{
    return new Date(millis).toUTCString();
  }-*/;

  private static native void write(String name, String value, String attributes) /*-{
    $doc.cookie = encodeURIComponent(name) + "=" + encodeURIComponent(value) + attributes;
  }-*/;
}
