package com.google.gwt.core.ext;

/** Writes Java source at compile time, for the requests that a {@code generate-with} rule gives it. */
public abstract class Generator {
  /** The text as it must stand between the quotes of a string literal. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char next : text.toCharArray()) {
      int special = "\0\n\r\"\\".indexOf(next);
      escaped.append(special < 0 ? String.valueOf(next) : special == 0 ? "\\000" : "\\" + " nr\"\\".charAt(special));
    }
    return escaped.toString();
  }

  /** Gives the name of the class to instantiate, or null for the requested class itself. */
  public abstract String generate(TreeLogger logger, GeneratorContext context, String typeName)
      throws UnableToCompleteException;
}
