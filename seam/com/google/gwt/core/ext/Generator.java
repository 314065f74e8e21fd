package com.google.gwt.core.ext;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Writes Java source at compile time, for the requests that a {@code generate-with} rule gives it. */
public abstract class Generator {
  /** Declares the properties that a generator reads. gwtc notes them as they are read, and so needs no list. */
  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  public @interface RunsLocal {
    String ALL = "%ALL%";

    String[] requiresProperties() default {};
  }

  /** The text as it must stand between the quotes of a string literal. */
  public static String escape(String text) {
    String plain = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r");
    return plain.replaceAll("\0(?=[0-7])", "\\\\000").replace("\0", "\\0");
  }

  /** A simple name that no other qualified name gives. */
  public static String escapeClassName(String name) {
    return name.replace("_", "__").replace(".", "_00046");
  }

  /** Gives the name of the class to instantiate, or null for the requested class itself. */
  public abstract String generate(TreeLogger logger, GeneratorContext context, String typeName)
      throws UnableToCompleteException;
}
