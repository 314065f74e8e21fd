package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.CachedGeneratorResult;
import com.google.gwt.core.ext.GeneratorContext;
import com.google.gwt.core.ext.Linker;
import com.google.gwt.core.ext.PropertyOracle;
import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import com.google.gwt.core.ext.linker.Artifact;
import com.google.gwt.core.ext.linker.EmittedArtifact;
import com.google.gwt.core.ext.linker.GeneratedResource;
import com.google.gwt.core.ext.typeinfo.TypeOracle;
import com.google.gwt.dev.resource.ResourceOracle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The context of one generator, for all its runs. */
final class Context implements GeneratorContext {
  /** A class or a file that has been begun, and not yet committed. */
  private record Draft(String name, Object content) {}

  private final Map<Object, Draft> drafts = new LinkedHashMap<>();
  private final Set<String> takenPaths = new HashSet<>();
  private final List<EmittedArtifact> files = new ArrayList<>();

  /** The compiler's context for the request at hand. */
  static Node compiler() {
    return Node.bridge().child("context");
  }

  /** Hands over the files, whose visibility can no longer change. */
  void finish(TreeLogger logger, String subject) throws UnableToCompleteException {
    for (Draft draft : drafts.values()) {
      logger.log(TreeLogger.WARN, subject + " has begun " + draft.name() + ", but has not committed it");
    }
    for (EmittedArtifact file : files) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      file.writeTo(logger, bytes);
      String visibility = switch (file.getVisibility()) {
        case Public -> "public";
        case Deploy, LegacyDeploy -> "deploy";
        case Private, Source -> "private";
      };
      addFile(file.getPartialPath(), bytes.toByteArray(), visibility);
    }
  }

  void dropUnfinished() {
    drafts.clear();
    files.clear();
  }

  private static native void addFile(String path, byte[] bytes, String visibility) /*-{
    $wnd.context.addResource(path, new Uint8Array(bytes), visibility);
  }-*/;

  @Override
  public TypeOracle getTypeOracle() {
    return Oracle.INSTANCE;
  }

  @Override
  public PropertyOracle getPropertyOracle() {
    return new ModuleProperties();
  }

  @Override
  public ResourceOracle getResourcesOracle() {
    return ModuleResources.INSTANCE;
  }

  @Override
  public boolean checkRebindRuleAvailable(String typeName) {
    return Node.bridge().call("hasRule", typeName).flag("result");
  }

  @Override
  public boolean isProdMode() {
    return true;
  }

  @Override
  public PrintWriter tryCreate(TreeLogger logger, String packageName, String simpleName) {
    String name = packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    if (Oracle.INSTANCE.findType(name) != null
        || drafts.values().stream().anyMatch(draft -> draft.name().equals(name))) {
      return null;
    }
    StringWriter source = new StringWriter();
    PrintWriter writer = new PrintWriter(source);
    drafts.put(writer, new Draft(name, source));
    return writer;
  }

  @Override
  public void commit(TreeLogger logger, PrintWriter writer) {
    Draft draft = drafts.remove(writer);
    if (draft == null) {
      logger.log(TreeLogger.WARN, "this writer is not from tryCreate, or is committed already");
    } else {
      compiler().call("addClass", draft.name(), draft.content().toString());
    }
  }

  @Override
  public OutputStream tryCreateResource(TreeLogger logger, String path) {
    if (Node.bridge().call("isPublished", path).flag("result") || !takenPaths.add(path)) {
      return null;
    }
    OutputStream stream = new ByteArrayOutputStream();
    drafts.put(stream, new Draft(path, stream));
    return stream;
  }

  @Override
  public GeneratedResource commitResource(TreeLogger logger, OutputStream stream) throws UnableToCompleteException {
    Draft draft = drafts.remove(stream);
    if (draft == null) {
      logger.log(TreeLogger.ERROR, "this stream is not from tryCreateResource, or is committed already");
      throw new UnableToCompleteException();
    }
    byte[] bytes = ((ByteArrayOutputStream) stream).toByteArray();
    GeneratedResource resource = new GeneratedResource(Linker.class, draft.name()) {
      @Override
      public InputStream getContents(TreeLogger unused) {
        return new ByteArrayInputStream(bytes);
      }
    };
    files.add(resource);
    return resource;
  }

  @Override
  public void commitArtifact(TreeLogger logger, Artifact<?> artifact) {
    if (artifact instanceof EmittedArtifact file) {
      files.add(file);
    } else {
      String type = artifact.getClass().getName();
      logger.log(TreeLogger.WARN, "an artifact of class " + type + " is dropped, as gwtc runs no linker that reads it");
    }
  }

  @Override
  public boolean isGeneratorResultCachingEnabled() {
    return false;
  }

  @Override
  public CachedGeneratorResult getCachedGeneratorResult() {
    return null;
  }

  @Override
  public boolean tryReuseTypeFromCache(String typeName) {
    return false;
  }
}
