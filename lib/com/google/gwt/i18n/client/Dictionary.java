package com.google.gwt.i18n.client;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.i18n.client.impl.ConstantValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;

/** Strings that the host page defines, as the properties of a global object. */
public final class Dictionary {
  private static final Map<String, Dictionary> BY_NAME = new HashMap<>();

  private final String name;
  private final JavaScriptObject strings;

  private Dictionary(String name, JavaScriptObject strings) {
    this.name = name;
    this.strings = strings;
  }

  /** Throws {@code MissingResourceException} if the page has no object of that name. */
  public static Dictionary getDictionary(String name) {
    if (name == null || name.isEmpty()) {
      throw new IllegalArgumentException("A dictionary needs a name");
    }
    Dictionary dictionary = BY_NAME.get(name);
    if (dictionary == null) {
      JavaScriptObject strings = globalObject(name);
      if (strings == null) {
        throw new MissingResourceException("The host page has no object '" + name + "'", null, name);
      }
      dictionary = new Dictionary(name, strings);
      BY_NAME.put(name, dictionary);
    }
    return dictionary;
  }

  /** Throws {@code MissingResourceException} for an unknown key. */
  public String get(String key) {
    String value = valueOf(strings, key);
    if (value == null) {
      throw new MissingResourceException(this + " has no key '" + key + "'", toString(), key);
    }
    return value;
  }

  public Set<String> keySet() {
    return new LinkedHashSet<>(Arrays.asList(ConstantValues.toStringArray(keysOf(strings))));
  }

  public Collection<String> values() {
    List<String> values = new ArrayList<>();
    for (String key : keySet()) {
      values.add(valueOf(strings, key));
    }
    return values;
  }

  @Override
  public String toString() {
    return "Dictionary " + name;
  }

  private static native JavaScriptObject globalObject(String name) /*-{
    return typeof $wnd[name] == "object" ? $wnd[name] : null;
  }-*/;

  private static native JavaScriptObject keysOf(JavaScriptObject strings) /*-{
    return Object.keys(strings);
  }-*/;

  private static native String valueOf(JavaScriptObject strings, String key) /*-{
    return Object.keys(strings).includes(key) && strings[key] != null ? String(strings[key]) : null;
  }-*/;
}
