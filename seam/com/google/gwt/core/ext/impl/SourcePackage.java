package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.JPackage;
import com.google.gwt.core.ext.typeinfo.NotFoundException;

/** A package of the source path, or of the JRE. */
final class SourcePackage extends Declaration implements JPackage {
  SourcePackage(Node node) {
    super(node);
  }

  @Override
  public boolean isDefault() {
    return getName().isEmpty();
  }

  @Override
  public JClassType[] getTypes() {
    return classesAt("types");
  }

  @Override
  public JClassType findType(String name) {
    return Oracle.INSTANCE.findType(getName(), name);
  }

  @Override
  public JClassType findType(String[] nameParts) {
    return findType(String.join(".", nameParts));
  }

  @Override
  public JClassType getType(String name) throws NotFoundException {
    return require(findType(name), name + " in " + this);
  }

  @Override
  public String toString() {
    return "package " + getName();
  }
}
