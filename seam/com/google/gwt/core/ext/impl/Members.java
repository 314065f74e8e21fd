package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.typeinfo.JAbstractMethod;
import com.google.gwt.core.ext.typeinfo.JAnnotationMethod;
import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.JConstructor;
import com.google.gwt.core.ext.typeinfo.JEnumConstant;
import com.google.gwt.core.ext.typeinfo.JField;
import com.google.gwt.core.ext.typeinfo.JMethod;
import com.google.gwt.core.ext.typeinfo.JParameter;
import com.google.gwt.core.ext.typeinfo.JType;
import com.google.gwt.core.ext.typeinfo.JTypeParameter;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** The fields, methods, constructors and parameters of types. */
final class Members {
  private Members() {}

  static JField field(Node node) {
    return node.peer(found -> found.number("ordinal") < 0 ? new Field(found) : new Constant(found));
  }

  static JMethod method(Node node) {
    return node.peer(found ->
        found.child("owner").text("kind").equals("annotation") ? new Element(found) : new Method(found));
  }

  static JConstructor constructor(Node node) {
    return node.peer(Constructor::new);
  }

  private static class Field extends Declaration implements JField {
    Field(Node node) {
      super(node);
    }

    @Override
    public JType getType() {
      return Oracle.typeOf(node.child("type"));
    }

    @Override
    public JClassType getEnclosingType() {
      return classAt("owner");
    }

    @Override
    public JEnumConstant isEnumConstant() {
      return this instanceof JEnumConstant constant ? constant : null;
    }

    @Override
    public String toString() {
      return modifiers(any -> true) + getType().getParameterizedQualifiedSourceName() + " " + getName();
    }
  }

  private static final class Constant extends Field implements JEnumConstant {
    Constant(Node node) {
      super(node);
    }

    @Override
    public int getOrdinal() {
      return node.number("ordinal");
    }
  }

  private static final class Parameter extends Declaration implements JParameter {
    private final JAbstractMethod method;

    Parameter(Node node, JAbstractMethod method) {
      super(node);
      this.method = method;
    }

    @Override
    public JType getType() {
      return Oracle.typeOf(node.child("type"));
    }

    @Override
    public JAbstractMethod getEnclosingMethod() {
      return method;
    }

    @Override
    public String toString() {
      return getType().getParameterizedQualifiedSourceName() + " " + getName();
    }
  }

  private abstract static class Callable extends Declaration implements JAbstractMethod {
    Callable(Node node) {
      super(node);
    }

    @Override
    public JClassType getEnclosingType() {
      return classAt("owner");
    }

    @Override
    public JParameter[] getParameters() {
      return node.children("parameters").stream()
          .map(parameter -> parameter.peer(found -> new Parameter(found, this)))
          .toArray(JParameter[]::new);
    }

    @Override
    public JParameter findParameter(String name) {
      return first(getParameters(), parameter -> parameter.getName().equals(name));
    }

    @Override
    public JType[] getParameterTypes() {
      return Arrays.stream(getParameters()).map(JParameter::getType).toArray(JType[]::new);
    }

    @Override
    public JType[] getErasedParameterTypes() {
      return Arrays.stream(getParameterTypes()).map(JType::getErasedType).toArray(JType[]::new);
    }

    @Override
    public JTypeParameter[] getTypeParameters() {
      return Arrays.stream(classesAt("typeParameters")).toArray(JTypeParameter[]::new);
    }

    @Override
    public JClassType[] getThrows() {
      return classesAt("throws");
    }

    @Override
    public String getJsniSignature() {
      String name = isConstructor() == null ? getName() : "new";
      String parameters = joined(getParameterTypes(), JType::getJNISignature, "");
      return "@" + getEnclosingType().getQualifiedSourceName() + "::" + name + "(" + parameters + ")";
    }

    @Override
    public String getReadableDeclaration() {
      return head(any -> true);
    }

    final String head(Predicate<String> isShown) {
      String variables = joined(getTypeParameters(), JType::getQualifiedSourceName, ", ");
      String result = isMethod() == null ? "" : isMethod().getReturnType().getParameterizedQualifiedSourceName() + " ";
      String parameters = joined(getParameters(), JParameter::toString, ", ");
      String thrown = joined(getThrows(), JType::getParameterizedQualifiedSourceName, ", ");
      return modifiers(isShown)
          + (variables.isEmpty() ? "" : "<" + variables + "> ")
          + result
          + getName()
          + "(" + (isVarArgs() ? parameters.replaceFirst("\\[\\](?= [^ ]+$)", "...") : parameters) + ")"
          + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static <T> String joined(T[] items, Function<? super T, String> text, String separator) {
      return String.join(separator, Arrays.stream(items).<String>map(text).toList());
    }

    @Override
    public boolean isVarArgs() {
      return node.flag("isVarArgs");
    }

    @Override
    public JMethod isMethod() {
      return this instanceof JMethod method ? method : null;
    }

    @Override
    public JConstructor isConstructor() {
      return this instanceof JConstructor constructor ? constructor : null;
    }

    @Override
    public JAnnotationMethod isAnnotationMethod() {
      return this instanceof JAnnotationMethod element ? element : null;
    }

    @Override
    public String toString() {
      return getReadableDeclaration();
    }
  }

  private static final class Constructor extends Callable implements JConstructor {
    Constructor(Node node) {
      super(node);
    }
  }

  private static class Method extends Callable implements JMethod {
    Method(Node node) {
      super(node);
    }

    @Override
    public JType getReturnType() {
      return Oracle.typeOf(node.child("type"));
    }

    @Override
    public String getReadableDeclaration(
        boolean noAccess, boolean noNative, boolean noStatic, boolean noFinal, boolean noAbstract) {
      Map<String, Boolean> omitted =
          Map.of("native", noNative, "static", noStatic, "final", noFinal, "abstract", noAbstract);
      return head(modifier -> !omitted.getOrDefault(modifier, noAccess));
    }
  }

  private static final class Element extends Method implements JAnnotationMethod {
    Element(Node node) {
      super(node);
    }

    @Override
    public Object getDefaultValue() {
      Node defaults = node.child("defaults");
      return defaults == null ? null : AnnotationInstance.of$(defaults).get$(getName());
    }
  }
}
