package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What belongs in a set or a map that is part of a cycle. A key cannot be hashed or compared while it lacks fields. */
@SuppressWarnings("unchecked")
final class LateEntries {
  /** A key's hash may depend on a set that is filled after its own, and so on. Past this, it depends on itself. */
  private static final int MAX_ROUNDS = 32;

  private final Object container;
  private final List<Object> keys = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();
  private boolean isStored;

  LateEntries(Object container) {
    this.container = container;
    if (container instanceof Map) {
      keys.addAll(((Map<?, ?>) container).keySet());
      values.addAll(((Map<?, ?>) container).values());
    } else {
      keys.addAll((Collection<?>) container);
    }
  }

  void add(Object key, Object value) {
    keys.add(key);
    values.add(value);
  }

  static void store(Object container, Object key, Object value) {
    if (container instanceof Map) {
      ((Map<Object, Object>) container).put(key, value);
    } else {
      ((Collection<Object>) container).add(key);
    }
  }

  /** Fills the containers so that each finds its keys, as far as the keys have arrived. */
  static void storeAll(GraphReader in, List<LateEntries> all) throws SerializationException {
    RuntimeException failure = null;
    boolean hasChanged = true;
    for (int round = 0; hasChanged && round < Math.min(all.size() + 1, MAX_ROUNDS); round++) {
      failure = null;
      hasChanged = false;
      for (LateEntries entries : all) {
        try {
          if (!entries.isStored || !entries.areFound(in)) {
            hasChanged = true;
            entries.storeAnew(in);
          }
        } catch (RuntimeException unready) {
          failure = unready;
          hasChanged = true;
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** For a custom serializer, which may copy what it reads. {@link #storeAll} puts the container right later. */
  void storeEarly(GraphReader in) throws SerializationException {
    if (!isStored) {
      storeAnew(in);
    }
  }

  private Collection<?> keysInside() {
    return container instanceof Map ? ((Map<?, ?>) container).keySet() : (Collection<?>) container;
  }

  private void storeAnew(GraphReader in) throws SerializationException {
    isStored = false;
    keysInside().clear();
    for (int i = 0; i < keys.size(); i++) {
      in.weighKey(container, keys.get(i), i == 0);
      store(container, keys.get(i), container instanceof Map ? values.get(i) : null);
    }
    isStored = true;
  }

  private boolean areFound(GraphReader in) throws SerializationException {
    try {
      for (int i = 0; i < keys.size(); i++) {
        in.weighKey(container, keys.get(i), i == 0);
      }
      return keysInside().containsAll(keys);
    } catch (StackOverflowError endless) {
      // The hash of the only key includes its set. The sender could add that key too, and never look it up.
      return true;
    }
  }
}
