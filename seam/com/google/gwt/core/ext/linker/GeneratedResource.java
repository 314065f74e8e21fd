package com.google.gwt.core.ext.linker;

import com.google.gwt.core.ext.Linker;

/** A file that a generator has committed. Its visibility counts as it is when the generator returns. */
public abstract class GeneratedResource extends EmittedArtifact {
  protected GeneratedResource(Class<? extends Linker> maker, String path) {
    super(maker, path);
  }
}
