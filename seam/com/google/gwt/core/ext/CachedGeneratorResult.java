package com.google.gwt.core.ext;

/** What an earlier run has made. gwtc never offers one. */
public interface CachedGeneratorResult {
  String getResultTypeName();

  boolean isTypeCached(String typeName);

  long getTimeGenerated();

  Object getClientData(String key);
}
