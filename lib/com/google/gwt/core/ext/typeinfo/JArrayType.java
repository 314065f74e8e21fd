package com.google.gwt.core.ext.typeinfo;

/** An array type. */
public class JArrayType extends JType {
  private final JType component;

  JArrayType(JType component) {
    this.component = component;
  }

  public JType getComponentType() {
    return component;
  }

  public int getRank() {
    return component.isArray() == null ? 1 : component.isArray().getRank() + 1;
  }

  @Override
  public JType getLeafType() {
    return component.getLeafType();
  }

  @Override
  public String getJNISignature() {
    return "[" + component.getJNISignature();
  }

  @Override
  public String getQualifiedSourceName() {
    return component.getQualifiedSourceName() + "[]";
  }

  @Override
  public String getParameterizedQualifiedSourceName() {
    return component.getParameterizedQualifiedSourceName() + "[]";
  }

  @Override
  public String getSimpleSourceName() {
    return component.getSimpleSourceName() + "[]";
  }
}
