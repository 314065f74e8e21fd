package com.google.gwt.core.ext.typeinfo;

/** A constant of an enum. */
public interface JEnumConstant extends JField {
  int getOrdinal();
}
