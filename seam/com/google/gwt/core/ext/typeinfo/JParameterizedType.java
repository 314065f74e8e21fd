package com.google.gwt.core.ext.typeinfo;

/** A generic class, used with arguments. */
public interface JParameterizedType extends JClassType {
  JGenericType getBaseType();

  JClassType getRawType();

  JClassType[] getTypeArgs();
}
