package com.google.gwt.core.client.impl;

import com.google.gwt.core.client.JavaScriptObject;

/** Values that are kept by name for as long as an object lives. */
public class WeakMapping {
  private static final JavaScriptObject TABLES = newTables();

  private static native JavaScriptObject newTables() /*-{
    return new WeakMap();
  }-*/;

  public static native Object get(Object holder, String key) /*-{
    return @WeakMapping::TABLES.get(holder)?.get(key) ?? null;
  }-*/;

  public static native void set(Object holder, String key, Object value) /*-{
    var tables = @WeakMapping::TABLES;
    tables.set(holder, (tables.get(holder) ?? new Map()).set(key, value));
  }-*/;

  public static void setWeak(Object holder, String key, Object value) {
    set(holder, key, value);
  }
}
