package com.google.gwt.core.ext.typeinfo;

import java.util.Arrays;
import java.util.Locale;

/** A primitive type, or {@code void}. */
public enum JPrimitiveType implements JType {
  BOOLEAN,
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  SHORT,
  VOID;

  /** Null unless it is a keyword such as {@code int}. */
  public static JPrimitiveType parse(String keyword) {
    return Arrays.stream(values()).filter(type -> type.toString().equals(keyword)).findAny().orElse(null);
  }

  public String getQualifiedBoxedSourceName() {
    String plain = name().charAt(0) + toString().substring(1);
    return "java.lang." + (this == INT ? "Integer" : this == CHAR ? "Character" : plain);
  }

  public String getUninitializedFieldExpression() {
    return switch (this) {
      case BOOLEAN -> "false";
      case DOUBLE -> "0d";
      case FLOAT -> "0f";
      case LONG -> "0L";
      case VOID -> "null";
      default -> "0";
    };
  }

  @Override
  public String getJNISignature() {
    return this == BOOLEAN ? "Z" : this == LONG ? "J" : name().substring(0, 1);
  }

  @Override
  public String getQualifiedSourceName() {
    return toString();
  }

  @Override
  public String getParameterizedQualifiedSourceName() {
    return toString();
  }

  @Override
  public String getQualifiedBinaryName() {
    return toString();
  }

  @Override
  public String getSimpleSourceName() {
    return toString();
  }

  @Override
  public JType getErasedType() {
    return this;
  }

  @Override
  public JType getLeafType() {
    return this;
  }

  @Override
  public JClassType isClass() {
    return null;
  }

  @Override
  public JClassType isInterface() {
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
