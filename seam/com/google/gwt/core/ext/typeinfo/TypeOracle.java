package com.google.gwt.core.ext.typeinfo;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;

/** The types of the module's source path. Each has one object, so {@code ==} compares them. */
public abstract class TypeOracle {
  public static void sort(JClassType[] types) {
    Arrays.sort(types, Comparator.comparing(JClassType::getQualifiedSourceName));
  }

  public static void sort(JField[] fields) {
    Arrays.sort(fields, Comparator.comparing(JField::getName));
  }

  public static void sort(JMethod[] methods) {
    Arrays.sort(methods, Comparator.comparing(JMethod::getName).thenComparing(JMethod::getJsniSignature));
  }

  public static void sort(JConstructor[] constructors) {
    Arrays.sort(constructors, Comparator.comparing(JConstructor::getJsniSignature));
  }

  /** By its canonical name. For a generic class this is the declaration, not the raw type. */
  public abstract JClassType findType(String name);

  public abstract JClassType findType(String packageName, String name);

  public abstract JClassType getType(String name) throws NotFoundException;

  public abstract JClassType getType(String packageName, String name) throws NotFoundException;

  /** Those of the JRE are found by name, but are not listed. */
  public abstract JClassType[] getTypes();

  public abstract JClassType getJavaLangObject();

  /** Reads a type with qualified names, such as {@code java.util.List<java.lang.String>[]}. */
  public abstract JType parse(String written) throws TypeOracleException;

  public abstract JArrayType getArrayType(JType component);

  public abstract JParameterizedType getParameterizedType(JGenericType generic, JClassType[] arguments);

  public abstract JParameterizedType getParameterizedType(
      JGenericType generic, JClassType enclosing, JClassType[] arguments);

  public abstract JWildcardType getWildcardType(JWildcardType.BoundType boundType, JClassType bound);

  public abstract JPackage[] getPackages();

  public abstract JPackage findPackage(String name);

  public abstract JPackage getPackage(String name) throws NotFoundException;

  public abstract JPackage getOrCreatePackage(String name);

  /** The overlay type that implements an interface, or null. */
  public abstract JClassType getSingleJsoImpl(JClassType type);

  public abstract Set<? extends JClassType> getSingleJsoImplInterfaces();
}
