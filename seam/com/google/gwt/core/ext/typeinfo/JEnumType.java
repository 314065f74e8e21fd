package com.google.gwt.core.ext.typeinfo;

/** An enum class. */
public interface JEnumType extends JRealClassType {
  JEnumConstant[] getEnumConstants();
}
