package com.google.gwt.core.ext.typeinfo;

/** A method. */
public interface JMethod extends JAbstractMethod {
  JType getReturnType();

  /** Its head, without the modifiers that are to be left out. */
  String getReadableDeclaration(boolean noAccess, boolean noNative, boolean noStatic, boolean noFinal,
      boolean noAbstract);

  boolean isAbstract();

  boolean isStatic();

  boolean isFinal();

  boolean isNative();
}
