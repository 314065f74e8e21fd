package com.google.gwt.core.client;

/**
 * A value of JavaScript's own, which Java can hold and pass on. It comes from a native method, never from {@code new}.
 * A subclass adds methods to such values, and any of them may be cast to any subclass.
 */
public class JavaScriptObject {
  protected JavaScriptObject() {}

  /** A new {@code []}. */
  public static native JavaScriptObject createArray() /*-{
    return [];
  }-*/;

  /** A new function that does nothing. */
  public static native JavaScriptObject createFunction() /*-{
    return function () {};
  }-*/;

  /** A new object with no properties. */
  public static native JavaScriptObject createObject() /*-{
    return {};
  }-*/;

  /** Whether both are the same JavaScript value. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** Stays the same for one value, and adds no property to it. */
  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** What JavaScript makes of the value as a string. */
  @Override
  public native String toString() /*-{
    return typeof this.toString == "function" ? String(this) : "[object]";
  }-*/;
}
