package com.google.gwt.core.ext.typeinfo;

/** An annotation interface. */
public interface JAnnotationType extends JRealClassType {
  @Override
  JAnnotationMethod getMethod(String name, JType[] parameterTypes) throws NotFoundException;
}
