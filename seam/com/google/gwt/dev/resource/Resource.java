package com.google.gwt.dev.resource;

import java.io.IOException;
import java.io.InputStream;

/** A file of the classpath. */
public abstract class Resource {
  /** Under its classpath entry: {@code com/example/logo.png}. */
  public abstract String getPath();

  /** As messages print it. */
  public abstract String getLocation();

  public abstract InputStream openContents() throws IOException;

  @Override
  public final String toString() {
    return getLocation();
  }
}
