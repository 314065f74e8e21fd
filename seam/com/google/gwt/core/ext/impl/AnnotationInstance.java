package com.google.gwt.core.ext.impl;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An annotation. The compiler writes a subclass for each annotation interface that the generator uses, and each of its
 * members here has a name that no element can clash with.
 */
public abstract class AnnotationInstance implements Annotation {
  /** One of each subclass, by the name of its interface. */
  private static final Map<String, AnnotationInstance> SAMPLES = new HashMap<>();

  private static final List<Class<?>> PRIMITIVES = List.of(
      boolean.class, byte.class, char.class, double.class, float.class, int.class, long.class, short.class, void.class);

  private Node node;

  /** One whose interface the generator never names, so that it cannot ask for the elements. */
  private static final class Unnamed extends AnnotationInstance {
    @Override
    public Class<? extends Annotation> annotationType() {
      return classNamed$(super.node.text("type")).asSubclass(Annotation.class);
    }

    @Override
    protected AnnotationInstance another$() {
      return new Unnamed();
    }

    @Override
    protected Object get$(String name) {
      return loose$(element$(name));
    }
  }

  static void offer$(AnnotationInstance sample) {
    SAMPLES.put(sample.annotationType().getName(), sample);
  }

  static AnnotationInstance of$(Node node) {
    AnnotationInstance sample = SAMPLES.get(node.text("type"));
    AnnotationInstance made = sample == null ? new Unnamed() : sample.another$();
    made.node = node;
    return made;
  }

  protected abstract AnnotationInstance another$();

  /** The value of an element, boxed. */
  protected abstract Object get$(String name);

  protected final Node element$(String name) {
    return node.children("values").get(node.texts("names").indexOf(name));
  }

  protected static String constantName$(Node value) {
    return value.text("text");
  }

  /** A constant, a class or an annotation. */
  protected static Object value$(Node value) {
    String text = value.text("text");
    return switch (value.text("kind").equals("constant") ? value.text("type") : value.text("kind")) {
      case "annotation" -> of$(value);
      case "class" -> classNamed$(text);
      case "error" -> throw new IllegalStateException("An element of an annotation has no value, or one with an error");
      case "boolean" -> Boolean.valueOf(text);
      case "byte" -> Byte.valueOf(text);
      case "char" -> Character.valueOf(text.charAt(0));
      case "double" -> Double.valueOf(text);
      case "float" -> Float.valueOf(text);
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "short" -> Short.valueOf(text);
      default -> text;
    };
  }

  /** Without the static type of an element, an enum's constant is its name, and an array is one of objects. */
  private static Object loose$(Node value) {
    boolean isArray = value.text("kind").equals("array");
    return isArray ? value.children("values").stream().map(AnnotationInstance::loose$).toArray() : value$(value);
  }

  private static Class<?> classNamed$(String name) {
    if (name.endsWith("[]")) {
      return classNamed$(name.substring(0, name.length() - 2)).arrayType();
    }
    try {
      Class<?> primitive = PRIMITIVES.stream().filter(type -> type.getName().equals(name)).findAny().orElse(null);
      return primitive != null ? primitive : Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("An annotation names the class " + name + ", which is not on the classpath");
    }
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof AnnotationInstance instance
        && annotationType() == instance.annotationType()
        && node.texts("names").stream().allMatch(name -> Objects.deepEquals(get$(name), instance.get$(name)));
  }

  /** As {@link Annotation#hashCode} specifies it. That of a list of one value is 31 more than the value's. */
  @Override
  public final int hashCode() {
    return node.texts("names").stream()
        .mapToInt(name -> 127 * name.hashCode() ^ Arrays.deepHashCode(new Object[] {get$(name)}) - 31)
        .sum();
  }

  @Override
  public final String toString() {
    List<String> elements = new ArrayList<>();
    for (String name : node.texts("names")) {
      String list = Arrays.deepToString(new Object[] {get$(name)});
      elements.add(name + "=" + list.substring(1, list.length() - 1));
    }
    return "@" + node.text("type") + "(" + String.join(", ", elements) + ")";
  }
}
