package com.google.gwt.core.ext.typeinfo;

/** A generic class or method. */
public interface HasTypeParameters {
  JTypeParameter[] getTypeParameters();
}
