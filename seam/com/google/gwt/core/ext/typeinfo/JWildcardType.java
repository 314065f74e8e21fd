package com.google.gwt.core.ext.typeinfo;

/** A type argument with a question mark. */
public interface JWildcardType extends JClassType {
  /** What follows the question mark. */
  enum BoundType {
    EXTENDS,
    SUPER,
    UNBOUND
  }

  BoundType getBoundType();

  /** The one that is written, upper or lower. */
  JClassType getFirstBound();

  JClassType getBaseType();

  JClassType getUpperBound();

  JClassType[] getUpperBounds();

  JClassType[] getLowerBounds();
}
