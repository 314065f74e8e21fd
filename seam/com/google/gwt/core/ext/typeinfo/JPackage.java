package com.google.gwt.core.ext.typeinfo;

/** A package, with the annotations of its {@code package-info.java}. */
public interface JPackage extends HasAnnotations {
  String getName();

  boolean isDefault();

  /** Its top-level classes. */
  JClassType[] getTypes();

  JClassType findType(String name);

  JClassType findType(String[] nameParts);

  JClassType getType(String name) throws NotFoundException;
}
