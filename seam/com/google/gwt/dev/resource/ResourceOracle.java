package com.google.gwt.dev.resource;

import java.io.InputStream;
import java.util.Set;

/** The files that the module's {@code resource} elements select, and all but the Java files of its source path. */
public interface ResourceOracle {
  Set<String> getPathNames();

  Set<Resource> getResources();

  /** Null if the module has no such file. */
  Resource getResource(String path);

  InputStream getResourceAsStream(String path);
}
