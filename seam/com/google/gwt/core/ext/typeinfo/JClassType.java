package com.google.gwt.core.ext.typeinfo;

import java.lang.annotation.Annotation;
import java.util.Set;

/**
 * A reference type. Lists of members have only those that it declares, unless they say otherwise, with the types that
 * they have in it. A {@code find} method gives null where its {@code get} method throws.
 */
public interface JClassType extends JType, HasAnnotations {
  TypeOracle getOracle();

  JPackage getPackage();

  /** Without its package: {@code Map.Entry}. */
  String getName();

  @Override
  JClassType getErasedType();

  JClassType getSuperclass();

  JClassType[] getImplementedInterfaces();

  /** The type, and all its supertypes. */
  Set<? extends JClassType> getFlattenedSupertypeHierarchy();

  /** Direct and indirect. */
  JClassType[] getSubtypes();

  /** The supertype that is a use of that generic class, or null. */
  JParameterizedType asParameterizationOf(JGenericType generic);

  boolean isAssignableTo(JClassType other);

  boolean isAssignableFrom(JClassType other);

  <T extends Annotation> T findAnnotationInTypeHierarchy(Class<T> type);

  JClassType getEnclosingType();

  JClassType[] getNestedTypes();

  JClassType findNestedType(String name);

  JClassType getNestedType(String name) throws NotFoundException;

  JField[] getFields();

  JField findField(String name);

  JField getField(String name);

  JConstructor[] getConstructors();

  JConstructor findConstructor(JType[] parameterTypes);

  JConstructor getConstructor(JType[] parameterTypes) throws NotFoundException;

  /** Of an interface, only the abstract ones. */
  JMethod[] getMethods();

  JMethod[] getOverloads(String name);

  JMethod findMethod(String name, JType[] parameterTypes);

  JMethod getMethod(String name, JType[] parameterTypes) throws NotFoundException;

  /** Declared or inherited: for each signature the nearest method, unless it is private or static. */
  JMethod[] getInheritableMethods();

  /** Those of them that are not final. */
  JMethod[] getOverridableMethods();

  boolean isPublic();

  boolean isProtected();

  boolean isPackageProtected();

  boolean isPrivate();

  boolean isAbstract();

  boolean isFinal();

  boolean isStatic();

  boolean isMemberType();

  boolean isDefaultInstantiable();

  /** Whether {@link #setEnhanced} has marked it, as having more fields on the server. */
  boolean isEnhanced();

  void setEnhanced();
}
