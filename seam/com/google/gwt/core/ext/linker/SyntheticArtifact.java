package com.google.gwt.core.ext.linker;

import com.google.gwt.core.ext.Linker;
import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** A file with given bytes. */
public class SyntheticArtifact extends EmittedArtifact {
  private final byte[] bytes;

  public SyntheticArtifact(Class<? extends Linker> maker, String path, byte[] bytes) {
    super(maker, path);
    this.bytes = bytes;
  }

  @Override
  public InputStream getContents(TreeLogger logger) throws UnableToCompleteException {
    return new ByteArrayInputStream(bytes);
  }
}
