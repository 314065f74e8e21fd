package com.google.gwt.core.ext.typeinfo;

/** A parameter of a method or a constructor. */
public interface JParameter extends HasAnnotations {
  String getName();

  JType getType();

  JAbstractMethod getEnclosingMethod();
}
