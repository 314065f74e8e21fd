package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.typeinfo.HasAnnotations;
import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.NotFoundException;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** What types, members, parameters and packages share: a node, a name, modifiers and annotations. */
abstract class Declaration implements HasAnnotations {
  private static final List<String> MODIFIERS =
      List.of("public", "protected", "private", "static", "abstract", "final", "native", "transient", "volatile");

  final Node node;

  Declaration(Node node) {
    this.node = node;
  }

  static <T> T require(T found, String what) throws NotFoundException {
    if (found == null) {
      throw new NotFoundException("Cannot find " + what);
    }
    return found;
  }

  static <T> T first(T[] items, Predicate<T> test) {
    return Arrays.stream(items).filter(test).findFirst().orElse(null);
  }

  final JClassType classAt(String key) {
    return (JClassType) Oracle.typeOf(node.child(key));
  }

  final JClassType[] classesAt(String key) {
    return node.children(key).stream().map(Oracle::typeOf).toArray(JClassType[]::new);
  }

  final boolean has(String modifier) {
    return node.texts("modifiers").contains(modifier);
  }

  /** Each with a space after it. */
  final String modifiers(Predicate<String> isShown) {
    return MODIFIERS.stream().filter(isShown.and(this::has)).reduce("", (text, modifier) -> text + modifier + " ");
  }

  /** With those that it inherits. */
  List<Node> annotationNodes() {
    return node.children("annotations");
  }

  public String getName() {
    return node.text("name");
  }

  public boolean isPublic() {
    return has("public");
  }

  public boolean isProtected() {
    return has("protected");
  }

  public boolean isPrivate() {
    return has("private");
  }

  public boolean isStatic() {
    return has("static");
  }

  public boolean isAbstract() {
    return has("abstract");
  }

  public boolean isFinal() {
    return has("final");
  }

  public boolean isNative() {
    return has("native");
  }

  public boolean isTransient() {
    return has("transient");
  }

  public boolean isVolatile() {
    return has("volatile");
  }

  public boolean isDefaultAccess() {
    return !isPublic() && !isProtected() && !isPrivate();
  }

  @Override
  public Annotation[] getAnnotations() {
    return annotationNodes().stream().map(AnnotationInstance::of$).toArray(Annotation[]::new);
  }

  @Override
  public Annotation[] getDeclaredAnnotations() {
    return node.children("annotations").stream().map(AnnotationInstance::of$).toArray(Annotation[]::new);
  }

  @Override
  public <T extends Annotation> T getAnnotation(Class<T> type) {
    Node found = annotationNode(type);
    @SuppressWarnings("unchecked")
    T instance = found == null ? null : (T) AnnotationInstance.of$(found);
    return instance;
  }

  @Override
  public boolean isAnnotationPresent(Class<? extends Annotation> type) {
    return annotationNode(type) != null;
  }

  private Node annotationNode(Class<?> type) {
    return annotationNodes().stream().filter(found -> found.text("type").equals(type.getName())).findAny().orElse(null);
  }
}
