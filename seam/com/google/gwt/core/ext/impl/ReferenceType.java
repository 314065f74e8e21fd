package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.JConstructor;
import com.google.gwt.core.ext.typeinfo.JField;
import com.google.gwt.core.ext.typeinfo.JGenericType;
import com.google.gwt.core.ext.typeinfo.JMethod;
import com.google.gwt.core.ext.typeinfo.JPackage;
import com.google.gwt.core.ext.typeinfo.JParameterizedType;
import com.google.gwt.core.ext.typeinfo.JType;
import com.google.gwt.core.ext.typeinfo.NotFoundException;
import com.google.gwt.core.ext.typeinfo.TypeOracle;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What all reference types do alike. The compiler has worked out their names, members and direct supertypes. */
abstract class ReferenceType extends Declaration implements JClassType {
  private boolean isEnhanced;

  ReferenceType(Node node) {
    super(node);
  }

  private String nameIn(String form) {
    return node.call("nameIn", form).text("result");
  }

  @Override
  public String getQualifiedSourceName() {
    return nameIn("qualified");
  }

  @Override
  public String getParameterizedQualifiedSourceName() {
    return nameIn("parameterized");
  }

  @Override
  public String getQualifiedBinaryName() {
    return nameIn("binary");
  }

  @Override
  public String getSimpleSourceName() {
    return nameIn("simple");
  }

  @Override
  public String getJNISignature() {
    return node.text("signature");
  }

  @Override
  public TypeOracle getOracle() {
    return Oracle.INSTANCE;
  }

  @Override
  public JPackage getPackage() {
    String name = node.text("packageName");
    return name == null ? null : getOracle().getOrCreatePackage(name);
  }

  @Override
  public JClassType getErasedType() {
    return classAt("erasure");
  }

  @Override
  public JType getLeafType() {
    return isArray() == null ? this : isArray().getComponentType().getLeafType();
  }

  @Override
  public JClassType isClass() {
    return isArray() == null && isInterface() == null ? this : null;
  }

  @Override
  public JClassType isInterface() {
    return node.flag("isInterface") ? this : null;
  }

  @Override
  public JClassType getSuperclass() {
    return classAt("superclass");
  }

  @Override
  public JClassType[] getImplementedInterfaces() {
    return classesAt("interfaces");
  }

  @Override
  public JClassType[] getSubtypes() {
    return classesAt("subtypes");
  }

  /** Each type comes before its interfaces, and these before its superclass. */
  @Override
  public Set<JClassType> getFlattenedSupertypeHierarchy() {
    Set<JClassType> all = new LinkedHashSet<>();
    for (JClassType level = this; level != null; level = level.getSuperclass()) {
      all.add(level);
      Arrays.stream(level.getImplementedInterfaces()).map(JClassType::getFlattenedSupertypeHierarchy)
          .forEach(all::addAll);
    }
    return all;
  }

  @Override
  public JParameterizedType asParameterizationOf(JGenericType generic) {
    for (JClassType type : getFlattenedSupertypeHierarchy()) {
      JParameterizedType applied =
          type.isRawType() == null ? type.isParameterized() : type.isRawType().asParameterizedByWildcards();
      if (applied != null && applied.getBaseType() == generic) {
        return applied;
      }
    }
    return null;
  }

  @Override
  public boolean isAssignableFrom(JClassType other) {
    return node.call("accepts", Oracle.nodeOf(other)).flag("result");
  }

  @Override
  public boolean isAssignableTo(JClassType other) {
    return other.isAssignableFrom(this);
  }

  @Override
  List<Node> annotationNodes() {
    List<Node> nodes = super.annotationNodes();
    List<String> own = nodes.stream().map(annotation -> annotation.text("type")).toList();
    if (getSuperclass() instanceof ReferenceType parent) {
      parent.annotationNodes().stream()
          .filter(annotation -> annotation.flag("isInherited") && !own.contains(annotation.text("type")))
          .forEach(nodes::add);
    }
    return nodes;
  }

  /** Level by level, so that the nearest wins. On each level a superclass comes before interfaces. */
  @Override
  public <T extends Annotation> T findAnnotationInTypeHierarchy(Class<T> annotation) {
    List<JClassType> types = new ArrayList<>(List.of(this));
    for (int at = 0; at < types.size(); at++) {
      JClassType type = types.get(at);
      if (type.isAnnotationPresent(annotation)) {
        return type.getAnnotation(annotation);
      }
      if (type.getSuperclass() != null) {
        types.add(type.getSuperclass());
      }
      Collections.addAll(types, type.getImplementedInterfaces());
    }
    return null;
  }

  @Override
  public JClassType getEnclosingType() {
    return classAt("enclosing");
  }

  @Override
  public JClassType[] getNestedTypes() {
    return classesAt("nested");
  }

  @Override
  public JClassType findNestedType(String name) {
    String[] parts = name.split("\\.", 2);
    JClassType member = first(getNestedTypes(), type -> type.getSimpleSourceName().equals(parts[0]));
    return member == null || parts.length == 1 ? member : member.findNestedType(parts[1]);
  }

  @Override
  public JClassType getNestedType(String name) throws NotFoundException {
    return require(findNestedType(name), name + " in " + this);
  }

  @Override
  public JField[] getFields() {
    return node.child("members").children("fields").stream().map(Members::field).toArray(JField[]::new);
  }

  @Override
  public JField findField(String name) {
    return first(getFields(), field -> field.getName().equals(name));
  }

  @Override
  public JField getField(String name) {
    return findField(name);
  }

  @Override
  public JConstructor[] getConstructors() {
    return node.child("members").children("constructors").stream().map(Members::constructor)
        .toArray(JConstructor[]::new);
  }

  @Override
  public JConstructor findConstructor(JType[] types) {
    return first(getConstructors(), constructor -> Arrays.equals(constructor.getParameterTypes(), types));
  }

  @Override
  public JConstructor getConstructor(JType[] types) throws NotFoundException {
    return require(findConstructor(types), "a constructor for " + Arrays.toString(types) + " in " + this);
  }

  @Override
  public JMethod[] getMethods() {
    return node.child("members").children("methods").stream().map(Members::method).toArray(JMethod[]::new);
  }

  @Override
  public JMethod[] getOverloads(String name) {
    return Arrays.stream(getMethods()).filter(method -> method.getName().equals(name)).toArray(JMethod[]::new);
  }

  @Override
  public JMethod findMethod(String name, JType[] types) {
    return first(getOverloads(name), method -> Arrays.equals(method.getParameterTypes(), types));
  }

  @Override
  public JMethod getMethod(String name, JType[] types) throws NotFoundException {
    return require(findMethod(name, types), "a method " + name + " for " + Arrays.toString(types) + " in " + this);
  }

  @Override
  public JMethod[] getInheritableMethods() {
    Map<String, JMethod> nearest = new TreeMap<>();
    for (JClassType type : getFlattenedSupertypeHierarchy()) {
      for (JMethod method : type.getMethods()) {
        if (!method.isPrivate() && !method.isStatic()) {
          List<String> types =
              Arrays.stream(method.getErasedParameterTypes()).map(JType::getQualifiedSourceName).toList();
          nearest.merge(method.getName() + " " + String.join(" ", types), method, ReferenceType::nearer);
        }
      }
    }
    return nearest.values().toArray(new JMethod[0]);
  }

  /** The method of a class wins over that of an interface, and that of a subtype over that of its supertype. */
  private static JMethod nearer(JMethod earlier, JMethod later) {
    JClassType owner = earlier.getEnclosingType();
    JClassType rival = later.getEnclosingType();
    return owner.isInterface() != null && (rival.isClass() != null || rival.isAssignableTo(owner)) ? later : earlier;
  }

  @Override
  public JMethod[] getOverridableMethods() {
    return Arrays.stream(getInheritableMethods()).filter(method -> !method.isFinal()).toArray(JMethod[]::new);
  }

  @Override
  public boolean isPackageProtected() {
    return isDefaultAccess();
  }

  @Override
  public boolean isMemberType() {
    return getEnclosingType() != null;
  }

  @Override
  public boolean isDefaultInstantiable() {
    return isArray() != null
        || !isAbstract() && (isStatic() || !isMemberType()) && findConstructor(new JType[0]) != null;
  }

  @Override
  public boolean isEnhanced() {
    return isEnhanced;
  }

  @Override
  public void setEnhanced() {
    isEnhanced = true;
  }

  @Override
  public String toString() {
    if (isArray() != null) {
      return getQualifiedSourceName();
    }
    String name = isTypeParameter() == null ? getParameterizedQualifiedSourceName() : getQualifiedSourceName();
    return (isInterface() == null ? "class " : "interface ") + name;
  }
}
