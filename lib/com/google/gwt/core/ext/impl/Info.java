package com.google.gwt.core.ext.impl;

import com.google.gwt.core.client.JavaScriptObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One of the objects by which the compiler describes a declaration or a type; see {@code ClassInfo} in its types. */
public final class Info extends JavaScriptObject {
  protected Info() {}

  public native String text(String key) /*-{
    return this[key];
  }-*/;

  public native Info child(String key) /*-{
    return this[key];
  }-*/;

  public List<Info> children(String key) {
    return child(key).map(index -> child(key).child(index));
  }

  public List<String> texts(String key) {
    return child(key).map(index -> child(key).text(index));
  }

  public boolean hasModifier(String modifier) {
    return texts("modifiers").contains(modifier);
  }

  <T> List<T> map(Function<String, T> item) {
    List<T> items = new ArrayList<>();
    for (int i = 0; i < length(); i++) {
      items.add(item.apply("" + i));
    }
    return items;
  }

  private native int length() /*-{
    return this.length;
  }-*/;
}
