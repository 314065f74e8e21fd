package com.google.gwt.i18n.client.impl;

import com.google.gwt.core.client.JavaScriptObject;
import java.util.MissingResourceException;

/** What the generated implementations of {@code Constants} call. */
public final class ConstantValues {
  private ConstantValues() {}

  public static String[] toStringArray(JavaScriptObject items) {
    String[] array = new String[length(items)];
    for (int i = 0; i < array.length; i++) {
      array[i] = item(items, i);
    }
    return array;
  }

  /** The items are keys and values in turn. */
  public static ConstantMap toMap(JavaScriptObject items) {
    ConstantMap map = new ConstantMap();
    for (int i = 0; i < length(items); i += 2) {
      map.put(item(items, i), item(items, i + 1));
    }
    return map;
  }

  public static MissingResourceException missing(String constants, String name) {
    return new MissingResourceException(constants + " has no constant '" + name + "' of that type", constants, name);
  }

  private static native int length(JavaScriptObject items) /*-{
    return items.length;
  }-*/;

  private static native String item(JavaScriptObject items, int index) /*-{
    return items[index];
  }-*/;
}
