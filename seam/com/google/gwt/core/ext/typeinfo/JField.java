package com.google.gwt.core.ext.typeinfo;

/** A field. */
public interface JField extends HasAnnotations {
  String getName();

  JType getType();

  JClassType getEnclosingType();

  JEnumConstant isEnumConstant();

  boolean isPublic();

  boolean isProtected();

  boolean isDefaultAccess();

  boolean isPrivate();

  boolean isStatic();

  boolean isFinal();

  boolean isTransient();

  boolean isVolatile();
}
