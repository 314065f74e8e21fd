package com.google.gwt.core.ext.typeinfo;

import java.util.HashMap;
import java.util.Map;

/** A primitive type, or {@code void}. */
public class JPrimitiveType extends JType {
  private static final Map<String, JPrimitiveType> BY_NAME = new HashMap<>();

  public static final JPrimitiveType BOOLEAN = new JPrimitiveType("boolean", "Z");
  public static final JPrimitiveType BYTE = new JPrimitiveType("byte", "B");
  public static final JPrimitiveType CHAR = new JPrimitiveType("char", "C");
  public static final JPrimitiveType SHORT = new JPrimitiveType("short", "S");
  public static final JPrimitiveType INT = new JPrimitiveType("int", "I");
  public static final JPrimitiveType LONG = new JPrimitiveType("long", "J");
  public static final JPrimitiveType FLOAT = new JPrimitiveType("float", "F");
  public static final JPrimitiveType DOUBLE = new JPrimitiveType("double", "D");
  public static final JPrimitiveType VOID = new JPrimitiveType("void", "V");

  private final String name;
  private final String signature;

  private JPrimitiveType(String name, String signature) {
    this.name = name;
    this.signature = signature;
    BY_NAME.put(name, this);
  }

  /** Null for any other name. */
  public static JPrimitiveType valueOf(String name) {
    return BY_NAME.get(name);
  }

  @Override
  public String getJNISignature() {
    return signature;
  }

  @Override
  public String getQualifiedSourceName() {
    return name;
  }

  @Override
  public String getSimpleSourceName() {
    return name;
  }
}
