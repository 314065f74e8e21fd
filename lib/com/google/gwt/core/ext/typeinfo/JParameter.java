package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.impl.Info;

/** A parameter of a method or a constructor. */
public class JParameter implements HasMetaData {
  private final JAbstractMethod method;
  private final Declaration declaration;

  JParameter(JAbstractMethod method, Info info) {
    this.method = method;
    this.declaration = new Declaration(info);
  }

  public JAbstractMethod getEnclosingMethod() {
    return method;
  }

  public String getName() {
    return declaration.info.text("name");
  }

  public JType getType() {
    String arguments = method.declaration.typeArguments(getName());
    return method.getEnclosingType().getOracle().typeOf(declaration.info.child("type"), arguments);
  }

  @Override
  public String[][] getMetaData(String tagName) {
    return declaration.getMetaData(tagName);
  }

  @Override
  public String[] getMetaDataTags() {
    return declaration.getMetaDataTags();
  }

  @Override
  public void addMetaData(String tagName, String[] values) {
    declaration.addMetaData(tagName, values);
  }

  @Override
  public String toString() {
    return getType().getQualifiedSourceName() + " " + getName();
  }
}
