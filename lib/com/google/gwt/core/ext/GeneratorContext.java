package com.google.gwt.core.ext;

import com.google.gwt.core.ext.typeinfo.TypeOracle;
import java.io.OutputStream;
import java.io.PrintWriter;

/** What a generator can learn, and where its output goes. Nothing counts until it is committed. */
public interface GeneratorContext {
  TypeOracle getTypeOracle();

  PropertyOracle getPropertyOracle();

  /** A writer for the source of a new class; null if the class exists already. */
  PrintWriter tryCreate(TreeLogger logger, String packageName, String simpleName);

  void commit(TreeLogger logger, PrintWriter writer);

  /** A stream for a new file of the module's output folder; null if it has been created already. */
  OutputStream tryCreateResource(TreeLogger logger, String path) throws UnableToCompleteException;

  void commitResource(TreeLogger logger, OutputStream stream) throws UnableToCompleteException;
}
