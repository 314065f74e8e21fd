package com.google.gwt.core.client;

/** A value of JavaScript's own. Its {@code equals} and {@code hashCode} are the value's, if that has them. */
public class JavaScriptObject {
  protected JavaScriptObject() {}

  @SuppressWarnings("unchecked")
  public final <T extends JavaScriptObject> T cast() {
    return (T) this;
  }

  @Override
  public final native boolean equals(Object other) /*-{
    return this?.equals ? this.equals(other) : this === other;
  }-*/;

  @Override
  public final native int hashCode() /*-{
    return this?.hashCode ? this.hashCode() : @System::identityHashCode(*)(this);
  }-*/;

  /** With assertions on, an element shows its markup. */
  @Override
  public final String toString() {
    boolean isVerbose = false;
    assert isVerbose = true;
    String markup = isVerbose ? markup() : null;
    return markup == null ? text() : markup;
  }

  private native String markup() /*-{
    return this.nodeType == 3 ? "'" + this.data + "'" : this.outerHTML;
  }-*/;

  private native String text() /*-{
    return this.toString ? "" + this.toString() : "[JavaScriptObject]";
  }-*/;

  public native String toSource() /*-{
    return this.toSource?.() ?? "NO SOURCE";
  }-*/;

  public static native JavaScriptObject createObject() /*-{
    return {};
  }-*/;

  public static native JavaScriptObject createFunction() /*-{
    return function () {};
  }-*/;

  public static native JavaScriptObject createArray() /*-{
    return [];
  }-*/;

  public static native JavaScriptObject createArray(int length) /*-{
    return Array(length);
  }-*/;
}
