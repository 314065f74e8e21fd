package com.google.gwt.core.ext.typeinfo;

/** A method or a constructor. */
public interface JAbstractMethod extends HasAnnotations, HasTypeParameters {
  String getName();

  JClassType getEnclosingType();

  JParameter[] getParameters();

  JParameter findParameter(String name);

  JType[] getParameterTypes();

  JType[] getErasedParameterTypes();

  JClassType[] getThrows();

  /** Its head, as source. */
  String getReadableDeclaration();

  /** As JSNI refers to it. */
  String getJsniSignature();

  JMethod isMethod();

  JConstructor isConstructor();

  JAnnotationMethod isAnnotationMethod();

  boolean isPublic();

  boolean isProtected();

  boolean isDefaultAccess();

  boolean isPrivate();

  boolean isVarArgs();
}
