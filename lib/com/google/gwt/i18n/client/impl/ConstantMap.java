package com.google.gwt.i18n.client.impl;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The map that a method of {@code Constants} returns. It keeps the order of its keys, and nothing can leave it. */
public class ConstantMap extends AbstractMap<String, String> {
  private final Map<String, String> entries = new LinkedHashMap<>();

  @Override
  public String put(String key, String value) {
    return entries.put(key, value);
  }

  @Override
  public String get(Object key) {
    return entries.get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return entries.containsKey(key);
  }

  @Override
  public String remove(Object key) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    return Collections.unmodifiableSet(entries.entrySet());
  }
}
