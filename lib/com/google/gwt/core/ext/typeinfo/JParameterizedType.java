package com.google.gwt.core.ext.typeinfo;

import java.util.Arrays;
import java.util.List;

/** A class with type arguments, from generics or from {@code gwt.typeArgs}. */
public class JParameterizedType extends JType {
  private final JClassType raw;
  private final JType[] arguments;

  JParameterizedType(JClassType raw, JType[] arguments) {
    this.raw = raw;
    this.arguments = arguments.clone();
  }

  public JClassType getRawType() {
    return raw;
  }

  public JType[] getTypeArgs() {
    return arguments.clone();
  }

  public String getNonParameterizedQualifiedSourceName() {
    return raw.getQualifiedSourceName();
  }

  @Override
  public String getJNISignature() {
    return raw.getJNISignature();
  }

  /** Without the arguments, so that Java 1.4 source can use it. */
  @Override
  public String getQualifiedSourceName() {
    return raw.getQualifiedSourceName();
  }

  @Override
  public String getSimpleSourceName() {
    return raw.getSimpleSourceName();
  }

  @Override
  public String getParameterizedQualifiedSourceName() {
    List<String> names = Arrays.stream(arguments).map(JType::getParameterizedQualifiedSourceName).toList();
    return getQualifiedSourceName() + "<" + String.join(",", names) + ">";
  }
}
