package com.google.gwt.core.ext;

import com.google.gwt.core.ext.linker.Artifact;
import com.google.gwt.core.ext.linker.GeneratedResource;
import com.google.gwt.core.ext.typeinfo.TypeOracle;
import com.google.gwt.dev.resource.ResourceOracle;
import java.io.OutputStream;
import java.io.PrintWriter;

/** What a generator can learn, and where its output goes. Nothing counts until it is committed. */
public interface GeneratorContext {
  TypeOracle getTypeOracle();

  PropertyOracle getPropertyOracle();

  ResourceOracle getResourcesOracle();

  /** Whether some rule of the module answers a request for that class. */
  boolean checkRebindRuleAvailable(String typeName);

  boolean isProdMode();

  /** A writer for the source of a new class; null if the class exists already. */
  PrintWriter tryCreate(TreeLogger logger, String packageName, String simpleName);

  void commit(TreeLogger logger, PrintWriter writer);

  /** A stream for a new file of the module's output folder; null if that path is taken. */
  OutputStream tryCreateResource(TreeLogger logger, String path) throws UnableToCompleteException;

  GeneratedResource commitResource(TreeLogger logger, OutputStream stream) throws UnableToCompleteException;

  /** An {@link EmittedArtifact} becomes a file. Any other is meant for a linker, and gets a warning. */
  void commitArtifact(TreeLogger logger, Artifact<?> artifact) throws UnableToCompleteException;

  boolean isGeneratorResultCachingEnabled();

  CachedGeneratorResult getCachedGeneratorResult();

  boolean tryReuseTypeFromCache(String typeName);
}
