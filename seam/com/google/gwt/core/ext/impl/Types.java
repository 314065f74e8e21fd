package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.typeinfo.JAnnotationMethod;
import com.google.gwt.core.ext.typeinfo.JAnnotationType;
import com.google.gwt.core.ext.typeinfo.JArrayType;
import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.JEnumConstant;
import com.google.gwt.core.ext.typeinfo.JEnumType;
import com.google.gwt.core.ext.typeinfo.JField;
import com.google.gwt.core.ext.typeinfo.JGenericType;
import com.google.gwt.core.ext.typeinfo.JParameterizedType;
import com.google.gwt.core.ext.typeinfo.JRawType;
import com.google.gwt.core.ext.typeinfo.JRealClassType;
import com.google.gwt.core.ext.typeinfo.JType;
import com.google.gwt.core.ext.typeinfo.JTypeParameter;
import com.google.gwt.core.ext.typeinfo.JWildcardType;
import com.google.gwt.core.ext.typeinfo.NotFoundException;
import java.util.Arrays;
import java.util.Objects;

/** The kinds of reference types. */
final class Types {
  /** In a class of its own, since a build that has read the clock is not kept. */
  private static final class Clock {
    static final long START = System.currentTimeMillis();
  }

  private Types() {}

  static ReferenceType make(Node node) {
    return switch (node.text("kind")) {
      case "array" -> new ArrayOf(node);
      case "annotation" -> new AnnotationInterface(node);
      case "enum" -> new EnumClass(node);
      case "generic" -> new Generic(node);
      case "parameterized" -> new Parameterized(node);
      case "raw" -> new Raw(node);
      case "variable" -> new Variable(node);
      case "wildcard" -> new Wildcard(node);
      default -> new Declared(node);
    };
  }

  private static class Declared extends ReferenceType implements JRealClassType {
    Declared(Node node) {
      super(node);
    }

    @Override
    public long getLastModifiedTime() {
      return Clock.START;
    }
  }

  private static final class AnnotationInterface extends Declared implements JAnnotationType {
    AnnotationInterface(Node node) {
      super(node);
    }

    @Override
    public JAnnotationMethod getMethod(String name, JType[] types) throws NotFoundException {
      return super.getMethod(name, types).isAnnotationMethod();
    }
  }

  private static final class EnumClass extends Declared implements JEnumType {
    EnumClass(Node node) {
      super(node);
    }

    @Override
    public JEnumConstant[] getEnumConstants() {
      return Arrays.stream(getFields()).map(JField::isEnumConstant).filter(Objects::nonNull)
          .toArray(JEnumConstant[]::new);
    }
  }

  private static final class Generic extends Declared implements JGenericType {
    Generic(Node node) {
      super(node);
    }

    @Override
    public JTypeParameter[] getTypeParameters() {
      return Arrays.stream(classesAt("typeArguments")).toArray(JTypeParameter[]::new);
    }

    @Override
    public JRawType getRawType() {
      return getErasedType().isRawType();
    }

    @Override
    public JParameterizedType asParameterizedByWildcards() {
      return Oracle.typeOf(Oracle.model().ask("specialize", node, null)).isParameterized();
    }
  }

  private static final class Raw extends ReferenceType implements JRawType {
    Raw(Node node) {
      super(node);
    }

    @Override
    public JGenericType getBaseType() {
      return classAt("base").isGenericType();
    }

    @Override
    public JGenericType getGenericType() {
      return getBaseType();
    }

    @Override
    public JParameterizedType asParameterizedByWildcards() {
      return getBaseType().asParameterizedByWildcards();
    }
  }

  private static final class Parameterized extends ReferenceType implements JParameterizedType {
    Parameterized(Node node) {
      super(node);
    }

    @Override
    public JGenericType getBaseType() {
      return classAt("base").isGenericType();
    }

    @Override
    public JClassType getRawType() {
      return getErasedType();
    }

    @Override
    public JClassType[] getTypeArgs() {
      return classesAt("typeArguments");
    }
  }

  private static final class ArrayOf extends ReferenceType implements JArrayType {
    ArrayOf(Node node) {
      super(node);
    }

    @Override
    public JType getComponentType() {
      return Oracle.typeOf(node.child("base"));
    }

    @Override
    public int getRank() {
      return getComponentType() instanceof JArrayType inner ? inner.getRank() + 1 : 1;
    }

    @Override
    public JArrayType[] getSubtypes() {
      return Arrays.stream(super.getSubtypes()).toArray(JArrayType[]::new);
    }
  }

  /** A type that stands for some type within its bounds. */
  private abstract static class Bounded extends ReferenceType {
    Bounded(Node node) {
      super(node);
    }

    public JClassType getFirstBound() {
      return classAt("base");
    }

    public JClassType getBaseType() {
      return getFirstBound();
    }

    /** As in GWT, one whose bound is an enum counts as that enum. */
    @Override
    public JEnumType isEnum() {
      return getFirstBound().isEnum();
    }
  }

  private static final class Variable extends Bounded implements JTypeParameter {
    Variable(Node node) {
      super(node);
    }

    @Override
    public JClassType[] getBounds() {
      return classesAt("bounds");
    }

    @Override
    public JGenericType getDeclaringClass() {
      return (JGenericType) Oracle.typeOf(node.child("declarer").child("type"));
    }

    @Override
    public int getOrdinal() {
      return node.child("declarer").number("ordinal");
    }
  }

  private static final class Wildcard extends Bounded implements JWildcardType {
    Wildcard(Node node) {
      super(node);
    }

    @Override
    public BoundType getBoundType() {
      return BoundType.valueOf(node.text("boundType"));
    }

    @Override
    public JClassType getUpperBound() {
      return getUpperBounds()[0];
    }

    @Override
    public JClassType[] getUpperBounds() {
      return classesAt("bounds");
    }

    @Override
    public JClassType[] getLowerBounds() {
      return getBoundType() == BoundType.SUPER ? new JClassType[] {getFirstBound()} : new JClassType[0];
    }
  }
}
