package com.google.gwt.user.rebind;

import com.google.gwt.core.ext.GeneratorContext;
import com.google.gwt.core.ext.TreeLogger;
import java.io.PrintWriter;

/** Puts the indentation, and in a comment its stars, before each line. */
final class IndentingWriter implements SourceWriter {
  private final GeneratorContext context;
  private final PrintWriter out;
  private int depth;
  private boolean isAtLineStart = true;
  private boolean isInComment;

  IndentingWriter(GeneratorContext context, PrintWriter out) {
    this.context = context;
    this.out = out;
  }

  @Override
  public void print(String text) {
    for (String piece : text.split("(?<=\n)")) {
      if (piece.isEmpty()) {
        continue;
      }
      if (isAtLineStart) {
        out.print("  ".repeat(depth) + (isInComment ? " * " : ""));
      }
      out.print(piece);
      isAtLineStart = piece.endsWith("\n");
    }
  }

  @Override
  public void println(String text) {
    print(text + "\n");
  }

  @Override
  public void println() {
    println("");
  }

  @Override
  public void indent() {
    depth++;
  }

  @Override
  public void outdent() {
    depth = Math.max(0, depth - 1);
  }

  @Override
  public void indentln(String text) {
    indent();
    println(text);
    outdent();
  }

  @Override
  public void beginJavaDocComment() {
    println("\n/**");
    isInComment = true;
  }

  @Override
  public void endJavaDocComment() {
    isInComment = false;
    println(isAtLineStart ? " */" : "\n */");
  }

  @Override
  public void commit(TreeLogger logger) {
    outdent();
    println("}");
    out.close();
    if (context != null) {
      context.commit(logger, out);
    }
  }
}
