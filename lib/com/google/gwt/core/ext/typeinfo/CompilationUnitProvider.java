package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.UnableToCompleteException;
import java.util.Comparator;

/** The source file of a class. */
public interface CompilationUnitProvider {
  Comparator<CompilationUnitProvider> LOCATION_COMPARATOR = Comparator.comparing(CompilationUnitProvider::getLocation);

  String getLocation();

  String getPackageName();

  /** Fails for a class of the library, or of the JRE. */
  char[] getSource() throws UnableToCompleteException;
}
