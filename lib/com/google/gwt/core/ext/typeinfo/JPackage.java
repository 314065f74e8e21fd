package com.google.gwt.core.ext.typeinfo;

import java.util.Arrays;

/** A package. */
public class JPackage {
  private final TypeOracle oracle;
  private final String name;

  JPackage(TypeOracle oracle, String name) {
    this.oracle = oracle;
    this.name = name;
  }

  public String getName() {
    return name;
  }

  public boolean isDefault() {
    return name.isEmpty();
  }

  public JClassType findType(String typeName) {
    return oracle.findType(name, typeName);
  }

  public JClassType findType(String[] nestedNames) {
    return findType(String.join(".", nestedNames));
  }

  public JClassType getType(String typeName) throws NotFoundException {
    return oracle.getType(name, typeName);
  }

  /** The top-level ones. */
  public JClassType[] getTypes() {
    return Arrays.stream(oracle.getTypes())
        .filter(type -> type.getPackage() == this && !type.isMemberType())
        .toArray(JClassType[]::new);
  }

  @Override
  public String toString() {
    return "package " + name;
  }
}
