package com.google.gwt.user.rebind;

import com.google.gwt.core.ext.TreeLogger;

/** Writes the body of a generated class, with indentation. */
public interface SourceWriter {
  void print(String text);

  void println(String text);

  void println();

  void indent();

  void outdent();

  /** One line, a level further in. */
  void indentln(String text);

  void beginJavaDocComment();

  void endJavaDocComment();

  /** Closes the class, and hands it to the compiler. */
  void commit(TreeLogger logger);
}
