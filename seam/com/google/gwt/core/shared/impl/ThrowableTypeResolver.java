package com.google.gwt.core.shared.impl;

import com.google.gwt.core.shared.SerializableThrowable;

/** gwtc always knows the name of a class. */
public class ThrowableTypeResolver {
  public static void resolveDesignatedType(SerializableThrowable copy, Throwable original) {
    copy.setDesignatedType(original.getClass().getName(), true);
  }
}
