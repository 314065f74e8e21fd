package com.google.gwt.core.ext.typeinfo;

/** A declaration with type parameters, its own or those of an enclosing class. */
public interface JGenericType extends JRealClassType, HasTypeParameters {
  JRawType getRawType();

  JParameterizedType asParameterizedByWildcards();
}
