package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.impl.Info;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A class or an interface. Lists of members have only those that it declares, unless they say otherwise. */
public class JClassType extends JType implements HasMetaData {
  private final TypeOracle oracle;
  private final Declaration declaration;
  private List<JField> fields;
  private List<JMethod> methods;
  private List<JConstructor> constructors;

  JClassType(TypeOracle oracle, Info info) {
    this.oracle = oracle;
    this.declaration = new Declaration(info);
  }

  boolean declaresInterface() {
    return List.of("interface", "annotation").contains(declaration.info.text("form"));
  }

  public TypeOracle getOracle() {
    return oracle;
  }

  public JPackage getPackage() {
    return oracle.getOrCreatePackage(declaration.info.text("packageName"));
  }

  /** Without its package: {@code Map.Entry}. */
  public String getName() {
    return isMemberType() ? getEnclosingType().getName() + "." + getSimpleSourceName() : getSimpleSourceName();
  }

  @Override
  public String getQualifiedSourceName() {
    return declaration.info.text("canonicalName");
  }

  @Override
  public String getSimpleSourceName() {
    return declaration.info.text("simpleName");
  }

  @Override
  public String getJNISignature() {
    return "L" + declaration.info.text("name").replace('.', '/') + ";";
  }

  public JClassType getEnclosingType() {
    return isMemberType() ? oracle.findType(declaration.info.text("enclosing")) : null;
  }

  public boolean isMemberType() {
    return declaration.info.text("enclosing") != null;
  }

  public boolean isLocalType() {
    return declaration.info.text("name").matches(".*\\$\\d.*");
  }

  public boolean isPublic() {
    return declaration.info.hasModifier("public");
  }

  public boolean isProtected() {
    return declaration.info.hasModifier("protected");
  }

  public boolean isPrivate() {
    return declaration.info.hasModifier("private");
  }

  public boolean isStatic() {
    return declaration.info.hasModifier("static");
  }

  public boolean isAbstract() {
    return declaration.info.hasModifier("abstract");
  }

  public boolean isFinal() {
    return declaration.info.hasModifier("final");
  }

  public boolean isDefaultInstantiable() {
    return !isAbstract() && (isStatic() || !isMemberType()) && findConstructor(new JType[0]) != null;
  }

  public CompilationUnitProvider getCompilationUnit() {
    return oracle.unitOf(declaration.info.child("place"), this);
  }

  public JClassType getSuperclass() {
    Info superclass = declaration.info.child("superclass");
    return superclass == null ? null : oracle.findType(superclass.text("name"));
  }

  public JClassType[] getImplementedInterfaces() {
    return declaration.info.children("interfaces").stream()
        .map(type -> oracle.findType(type.text("name")))
        .toArray(JClassType[]::new);
  }

  public boolean isAssignableTo(JClassType other) {
    return declaration.info.texts("ancestors").contains(other.declaration.info.text("name"));
  }

  public boolean isAssignableFrom(JClassType other) {
    return other.isAssignableTo(this);
  }

  /** Direct and indirect. */
  public JClassType[] getSubtypes() {
    return Arrays.stream(oracle.getTypes())
        .filter(type -> type != this && type.isAssignableTo(this))
        .toArray(JClassType[]::new);
  }

  public JClassType[] getNestedTypes() {
    return declaration.info.texts("memberClasses").stream().map(oracle::findType).toArray(JClassType[]::new);
  }

  public JClassType findNestedType(String name) {
    return oracle.findType(getQualifiedSourceName() + "." + name);
  }

  public JClassType getNestedType(String name) throws NotFoundException {
    return TypeOracle.require(findNestedType(name), name);
  }

  public JField[] getFields() {
    if (fields == null) {
      fields = declaration.info.children("fields").stream().map(info -> new JField(this, info)).toList();
    }
    return fields.toArray(new JField[0]);
  }

  public JConstructor[] getConstructors() {
    if (constructors == null) {
      constructors = declaration.info.children("constructors").stream().map(info -> new JConstructor(this, info)).toList();
    }
    return constructors.toArray(new JConstructor[0]);
  }

  public JMethod[] getMethods() {
    if (methods == null) {
      methods = declaration.info.children("methods").stream().map(info -> new JMethod(this, info)).toList();
    }
    return methods.toArray(new JMethod[0]);
  }

  public JField findField(String name) {
    return Arrays.stream(getFields()).filter(field -> field.getName().equals(name)).findAny().orElse(null);
  }

  public JField getField(String name) {
    return findField(name);
  }

  public JConstructor findConstructor(JType[] parameterTypes) {
    return Arrays.stream(getConstructors()).filter(one -> one.takes(parameterTypes)).findAny().orElse(null);
  }

  public JConstructor getConstructor(JType[] parameterTypes) throws NotFoundException {
    return TypeOracle.require(findConstructor(parameterTypes), "such a constructor");
  }

  public JMethod[] getOverloads(String name) {
    return Arrays.stream(getMethods()).filter(method -> method.getName().equals(name)).toArray(JMethod[]::new);
  }

  public JMethod findMethod(String name, JType[] parameterTypes) {
    return Arrays.stream(getOverloads(name)).filter(one -> one.takes(parameterTypes)).findAny().orElse(null);
  }

  public JMethod getMethod(String name, JType[] parameterTypes) throws NotFoundException {
    return TypeOracle.require(findMethod(name, parameterTypes), name);
  }

  /** Declared or inherited: for each signature the nearest method, unless it is private, static or final. */
  public JMethod[] getOverridableMethods() {
    Map<String, JMethod> nearest = new TreeMap<>();
    for (String name : declaration.info.texts("ancestors")) {
      JClassType ancestor = oracle.findType(name);
      boolean contributes = ancestor != null && (ancestor.declaresInterface() || !declaresInterface());
      for (JMethod method : contributes ? ancestor.getMethods() : new JMethod[0]) {
        if (!method.isPrivate() && !method.isStatic()) {
          nearest.merge(method.getName() + method.parameterSignatures(), method, JClassType::nearer);
        }
      }
    }
    return nearest.values().stream().filter(method -> !method.isFinal()).toArray(JMethod[]::new);
  }

  private static JMethod nearer(JMethod earlier, JMethod later) {
    JClassType owner = earlier.getEnclosingType();
    return owner.declaresInterface() && later.getEnclosingType().isAssignableTo(owner) ? later : earlier;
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
    return (declaresInterface() ? "interface " : "class ") + getQualifiedSourceName();
  }
}
