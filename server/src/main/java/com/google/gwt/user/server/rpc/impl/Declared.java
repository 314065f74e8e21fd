package com.google.gwt.user.server.rpc.impl;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A declared type with its variables filled in, as far as they are known. What is sent must fit it. */
final class Declared {
  /** A type such as {@code A<T>} with a field {@code A<List<T>>} has no end of variants, so only so many are kept. */
  private static final int MOST_KEPT = 10_000;
  private static final Map<List<Object>, Declared> KEPT = new ConcurrentHashMap<>();
  static final Declared ANY = new Declared(Object.class, Collections.emptyMap(), null).kept();

  final Class<?> raw;
  private final Map<Type, Declared> bindings;
  private final Declared component;
  /** Most items of a collection are of one class, and most fields are asked for again. */
  private final Map<Object, Declared> derived = new ConcurrentHashMap<>();
  private boolean isKept;

  private Declared(Class<?> raw, Map<Type, Declared> bindings, Declared component) {
    this.raw = raw;
    this.bindings = bindings;
    this.component = component;
  }

  /** The type as an instance of {@code actual} has it, with the variables of all its supertypes. */
  Declared narrow(Class<?> actual) {
    Declared known = derived.get(actual);
    if (known == null) {
      boolean keepsComponent = component != null && component.raw == actual.getComponentType();
      known = new Declared(actual, new HashMap<>(), keepsComponent ? component : null);
      known.bindings.putAll(bindings);
      known.infer(actual);
      known.inherit(actual);
      known = remember(actual, known.kept());
    }
    return known;
  }

  /** The one instance of this type that all requests share, if there is room for it. */
  private Declared kept() {
    List<Object> parts = Arrays.asList(raw, bindings, component);
    isKept = KEPT.size() < MOST_KEPT;
    return isKept ? KEPT.computeIfAbsent(parts, absent -> this) : KEPT.getOrDefault(parts, this);
  }

  private Declared remember(Object key, Declared value) {
    if (value.isKept || !isKept) {
      derived.put(key, value);
    }
    return value;
  }

  private static List<Type> parentsOf(Class<?> type) {
    List<Type> parents = new ArrayList<>(Arrays.asList(type.getGenericInterfaces()));
    if (type.getGenericSuperclass() != null) {
      parents.add(type.getGenericSuperclass());
    }
    return parents;
  }

  /** Downwards: a {@code List<String>} that is an {@code ArrayList<E>} makes {@code E} a string. */
  private void infer(Class<?> type) {
    for (Type parent : parentsOf(type)) {
      infer(erase(parent));
      Type[] variables = erase(parent).getTypeParameters();
      Type[] arguments = parent instanceof ParameterizedType ? ((ParameterizedType) parent).getActualTypeArguments() : new Type[0];
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i] instanceof TypeVariable && bindings.containsKey(variables[i])) {
          bindings.putIfAbsent(arguments[i], bindings.get(variables[i]));
        }
      }
    }
  }

  private void inherit(Class<?> type) {
    for (Type parent : parentsOf(type)) {
      resolve(parent).bindings.forEach(bindings::putIfAbsent);
      inherit(erase(parent));
    }
  }

  Declared component() {
    return component != null ? component : member(raw.getComponentType());
  }

  /** The type of a field or a parameter, or the value of a variable. */
  Declared member(Type type) {
    List<Type> key = Collections.singletonList(type);
    Declared known = derived.get(key);
    if (known == null) {
      known = remember(key, resolve(type));
    }
    return known;
  }

  private Declared resolve(Type type) {
    if (type instanceof WildcardType) {
      return resolve(((WildcardType) type).getUpperBounds()[0]);
    }
    if (type instanceof GenericArrayType) {
      return new Declared(erase(type), Collections.emptyMap(), resolve(((GenericArrayType) type).getGenericComponentType())).kept();
    }
    if (bindings.containsKey(type)) {
      return bindings.get(type);
    }
    Declared resolved = new Declared(erase(type), new HashMap<>(), null);
    if (type instanceof ParameterizedType) {
      Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        resolved.bindings.put(resolved.raw.getTypeParameters()[i], resolve(arguments[i]));
      }
    }
    return resolved.kept();
  }

  private static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType) {
      return erase(((ParameterizedType) type).getRawType());
    }
    if (type instanceof GenericArrayType) {
      return Array.newInstance(erase(((GenericArrayType) type).getGenericComponentType()), 0).getClass();
    }
    return type instanceof TypeVariable ? erase(((TypeVariable<?>) type).getBounds()[0]) : (Class<?>) type;
  }
}
