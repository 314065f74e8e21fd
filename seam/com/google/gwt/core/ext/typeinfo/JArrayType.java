package com.google.gwt.core.ext.typeinfo;

/** An array type. */
public interface JArrayType extends JClassType {
  JType getComponentType();

  int getRank();

  @Override
  JArrayType[] getSubtypes();
}
