package com.google.gwt.core.ext.typeinfo;

/** A type variable. It has the members of its first bound. */
public interface JTypeParameter extends JClassType {
  JClassType[] getBounds();

  JClassType getFirstBound();

  JClassType getBaseType();

  /** Null for that of a method. */
  JGenericType getDeclaringClass();

  int getOrdinal();
}
