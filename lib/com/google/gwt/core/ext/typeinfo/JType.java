package com.google.gwt.core.ext.typeinfo;

/** A type. Each {@code is} method gives the type itself if it is of that kind, and else null. */
public abstract class JType {
  public abstract String getJNISignature();

  public abstract String getQualifiedSourceName();

  public abstract String getSimpleSourceName();

  public String getParameterizedQualifiedSourceName() {
    return getQualifiedSourceName();
  }

  public JType getLeafType() {
    return this;
  }

  public JArrayType isArray() {
    return this instanceof JArrayType array ? array : null;
  }

  public JPrimitiveType isPrimitive() {
    return this instanceof JPrimitiveType primitive ? primitive : null;
  }

  public JParameterizedType isParameterized() {
    return this instanceof JParameterizedType parameterized ? parameterized : null;
  }

  public JClassType isClassOrInterface() {
    return this instanceof JClassType type ? type : null;
  }

  public JClassType isClass() {
    return this instanceof JClassType type && !type.declaresInterface() ? type : null;
  }

  public JClassType isInterface() {
    return this instanceof JClassType type && type.declaresInterface() ? type : null;
  }

  @Override
  public String toString() {
    return getParameterizedQualifiedSourceName();
  }
}
