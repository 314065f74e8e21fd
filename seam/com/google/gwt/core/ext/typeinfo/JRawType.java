package com.google.gwt.core.ext.typeinfo;

/** A generic class, used without arguments. */
public interface JRawType extends JClassType {
  JGenericType getBaseType();

  JGenericType getGenericType();

  JParameterizedType asParameterizedByWildcards();
}
