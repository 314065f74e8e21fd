package com.google.gwt.user.client.impl;

import com.google.gwt.core.client.JavaScriptObject;
import java.util.Objects;

/** A JavaScript array as a list. The core widgets use it so that a small module needs no collection classes. */
public final class NativeList<T> extends JavaScriptObject {
  private NativeList() {}

  public static native <T> NativeList<T> create() /*-{
    return [];
  }-*/;

  public native int size() /*-{
    return this.length;
  }-*/;

  /** Null where there is no such index. */
  public native T get(int index) /*-{
    return this[index];
  }-*/;

  public native void add(T item) /*-{
    this.push(item);
  }-*/;

  public native void insert(T item, int index) /*-{
    this.splice(index, 0, item);
  }-*/;

  public native void removeAt(int index) /*-{
    this.splice(index, 1);
  }-*/;

  /** Compares by identity. */
  public native int indexOf(T item) /*-{
    return this.indexOf(item);
  }-*/;

  /** What to loop over when the loop's body may change the list. */
  public native NativeList<T> copy() /*-{
    return this.slice();
  }-*/;

  /** Removes the first item that equals this one, if any does. */
  public void remove(T item) {
    for (int i = 0; i < size(); i++) {
      if (Objects.equals(item, get(i))) {
        removeAt(i);
        return;
      }
    }
  }
}
