package com.google.gwt.user.rebind;

import com.google.gwt.core.ext.GeneratorContext;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects the head of a generated class, and then gives a writer that has written it. */
public class ClassSourceFileComposerFactory {
  private final String packageName;
  private final String simpleName;
  private final Set<String> imports = new LinkedHashSet<>();
  private final Set<String> interfaces = new LinkedHashSet<>();
  private String superclass;
  private String comment;
  private boolean isInterface;

  public ClassSourceFileComposerFactory(String packageName, String simpleName) {
    this.packageName = packageName;
    this.simpleName = simpleName;
  }

  public void addImport(String name) {
    imports.add(name);
  }

  public void addImplementedInterface(String name) {
    interfaces.add(name);
  }

  public void setSuperclass(String name) {
    superclass = name;
  }

  public void setJavaDocCommentForClass(String text) {
    comment = text;
  }

  public void makeInterface() {
    isInterface = true;
  }

  public String getCreatedPackage() {
    return packageName;
  }

  public String getCreatedClassShortName() {
    return simpleName;
  }

  public String getCreatedClassName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  public String getSuperclassName() {
    return superclass;
  }

  public String[] getInterfaceNames() {
    return interfaces.toArray(new String[0]);
  }

  /** For a writer that is not from a generator's context. */
  public SourceWriter createSourceWriter(PrintWriter out) {
    return createSourceWriter(null, out);
  }

  public SourceWriter createSourceWriter(GeneratorContext context, PrintWriter out) {
    SourceWriter writer = new IndentingWriter(context, out);
    writer.print(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
    imports.forEach(name -> writer.println("import " + name + ";"));
    if (comment != null) {
      writer.beginJavaDocComment();
      writer.print(comment);
      writer.endJavaDocComment();
    }
    writer.print("public " + (isInterface ? "interface " : "class ") + simpleName);
    writer.print(superclass == null ? "" : " extends " + superclass);
    String beforeInterfaces = !isInterface ? " implements " : superclass == null ? " extends " : ", ";
    writer.println((interfaces.isEmpty() ? "" : beforeInterfaces + String.join(", ", interfaces)) + " {");
    writer.indent();
    return writer;
  }
}
