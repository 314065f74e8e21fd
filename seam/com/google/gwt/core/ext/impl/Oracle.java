package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.typeinfo.JArrayType;
import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.JGenericType;
import com.google.gwt.core.ext.typeinfo.JPackage;
import com.google.gwt.core.ext.typeinfo.JParameterizedType;
import com.google.gwt.core.ext.typeinfo.JPrimitiveType;
import com.google.gwt.core.ext.typeinfo.JType;
import com.google.gwt.core.ext.typeinfo.JWildcardType;
import com.google.gwt.core.ext.typeinfo.NotFoundException;
import com.google.gwt.core.ext.typeinfo.TypeOracle;
import com.google.gwt.core.ext.typeinfo.TypeOracleException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Asks the compiler's model of types. */
final class Oracle extends TypeOracle {
  static final Oracle INSTANCE = new Oracle();

  private final Map<String, JPackage> packages = new HashMap<>();

  static Node model() {
    return Node.bridge().child("types");
  }

  static JType typeOf(Node node) {
    if (node == null) {
      return null;
    }
    return node.peer(found ->
        found.text("kind").equals("primitive") ? JPrimitiveType.parse(found.text("name")) : Types.make(found));
  }

  static Node nodeOf(JType type) {
    return type.isPrimitive() == null ? ((ReferenceType) type).node : model().ask("primitive", type.toString());
  }

  @Override
  public JClassType findType(String name) {
    return (JClassType) typeOf(model().ask("find", name));
  }

  @Override
  public JClassType findType(String packageName, String name) {
    return findType(packageName.isEmpty() ? name : packageName + "." + name);
  }

  @Override
  public JClassType getType(String name) throws NotFoundException {
    return Declaration.require(findType(name), name);
  }

  @Override
  public JClassType getType(String packageName, String name) throws NotFoundException {
    return getOrCreatePackage(packageName).getType(name);
  }

  @Override
  public JClassType[] getTypes() {
    return model().children("all").stream().map(Oracle::typeOf).toArray(JClassType[]::new);
  }

  @Override
  public JClassType getJavaLangObject() {
    return findType("java.lang.Object");
  }

  @Override
  public JType parse(String written) throws TypeOracleException {
    return new TypeReader(written).whole();
  }

  @Override
  public JArrayType getArrayType(JType component) {
    return typeOf(model().ask("arrayOf", nodeOf(component))).isArray();
  }

  @Override
  public JParameterizedType getParameterizedType(JGenericType generic, JClassType[] arguments) {
    return getParameterizedType(generic, null, arguments);
  }

  @Override
  public JParameterizedType getParameterizedType(JGenericType generic, JClassType enclosing, JClassType[] arguments) {
    if (arguments.length != generic.getTypeParameters().length) {
      throw new IllegalArgumentException(generic + " cannot have " + arguments.length + " type arguments");
    }
    Object[] nodes = Arrays.stream(arguments).map(Oracle::nodeOf).toArray();
    Node outer = enclosing == null ? null : nodeOf(enclosing);
    return typeOf(model().ask("parameterize", nodeOf(generic), outer, nodes)).isParameterized();
  }

  @Override
  public JWildcardType getWildcardType(JWildcardType.BoundType boundType, JClassType bound) {
    return typeOf(model().ask("wildcard", boundType.name(), nodeOf(bound))).isWildcard();
  }

  @Override
  public JPackage[] getPackages() {
    return model().texts("packageNames").stream().map(this::getOrCreatePackage).toArray(JPackage[]::new);
  }

  @Override
  public JPackage findPackage(String name) {
    return model().call("hasPackage", name).flag("result") ? getOrCreatePackage(name) : null;
  }

  @Override
  public JPackage getPackage(String name) throws NotFoundException {
    return Declaration.require(findPackage(name), "the package " + name);
  }

  @Override
  public JPackage getOrCreatePackage(String name) {
    return packages.computeIfAbsent(name, key -> new SourcePackage(model().ask("packageNamed", name)));
  }

  /** The topmost overlay type that implements it. */
  @Override
  public JClassType getSingleJsoImpl(JClassType type) {
    JClassType overlay = findType("com.google.gwt.core.client.JavaScriptObject");
    return Declaration.first(
        type.getErasedType().getSubtypes(),
        subtype -> subtype.isAssignableTo(overlay) && !subtype.getSuperclass().isAssignableTo(type.getErasedType()));
  }

  @Override
  public Set<JClassType> getSingleJsoImplInterfaces() {
    Set<JClassType> interfaces = new LinkedHashSet<>();
    for (JClassType overlay : findType("com.google.gwt.core.client.JavaScriptObject").getSubtypes()) {
      overlay.getFlattenedSupertypeHierarchy().stream()
          .filter(type -> type.isInterface() != null && type.getOverridableMethods().length > 0)
          .forEach(type -> interfaces.add(findType(type.getQualifiedSourceName())));
    }
    return interfaces;
  }
}
