package com.example.trace.rebind;

import com.google.gwt.core.ext.Generator;
import com.google.gwt.core.ext.GeneratorContext;
import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.JField;
import com.google.gwt.core.ext.typeinfo.JMethod;
import com.google.gwt.core.ext.typeinfo.JParameter;
import com.google.gwt.user.rebind.ClassSourceFileComposerFactory;
import com.google.gwt.user.rebind.SourceWriter;
import java.io.PrintWriter;

/** Implements the interfaces that extend {@code Describer}. */
public class DescriberGenerator extends Generator {
  @Override
  public String generate(TreeLogger logger, GeneratorContext context, String typeName) throws UnableToCompleteException {
    JClassType describer = context.getTypeOracle().findType(typeName);
    String packageName = describer.getPackage().getName();
    String simpleName = describer.getName().replace('.', '_') + "Impl";
    ClassSourceFileComposerFactory composer = new ClassSourceFileComposerFactory(packageName, simpleName);
    PrintWriter out = context.tryCreate(logger, packageName, simpleName);
    if (out != null) {
      composer.addImplementedInterface(typeName);
      SourceWriter source = composer.createSourceWriter(context, out);
      for (JMethod method : describer.getOverridableMethods()) {
        writeMethod(logger, source, method);
      }
      source.commit(logger);
    }
    return composer.getCreatedClassName();
  }

  private void writeMethod(TreeLogger logger, SourceWriter source, JMethod method) throws UnableToCompleteException {
    JParameter[] parameters = method.getParameters();
    if (parameters.length != 1 || parameters[0].getType().isClass() == null) {
      logger.log(TreeLogger.ERROR, method.getName() + " must take one object");
      throw new UnableToCompleteException();
    }
    source.println(method.getReadableDeclaration(false, false, false, false, true) + " {");
    source.indent();
    source.println("String text = \"\";");
    for (JField field : parameters[0].getType().isClass().getFields()) {
      String[][] units = field.getMetaData("trace.unit");
      String ending = escape((units.length == 0 ? "" : " " + units[0][0]) + "\n");
      String value = parameters[0].getName() + "." + field.getName();
      source.println("text += \"" + field.getName() + ": \" + " + value + " + \"" + ending + "\";");
    }
    source.println("return text;");
    source.outdent();
    source.println("}");
  }
}
