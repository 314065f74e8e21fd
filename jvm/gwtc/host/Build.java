package gwtc.host;

import com.google.gwt.core.ext.Generator;
import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import com.google.gwt.core.ext.linker.Artifact;
import com.google.gwt.core.ext.linker.EmittedArtifact;
import com.google.gwt.dev.CompilerContext;
import com.google.gwt.dev.PrecompileTaskOptionsImpl;
import com.google.gwt.dev.cfg.ModuleDef;
import com.google.gwt.dev.javac.CompilationProblemReporter;
import com.google.gwt.dev.javac.CompilationState;
import com.google.gwt.dev.javac.CompilationStateBuilder;
import com.google.gwt.dev.javac.CompilationUnit;
import com.google.gwt.dev.javac.GeneratedUnit;
import com.google.gwt.dev.javac.UnitCache;
import com.google.gwt.dev.javac.UnitCacheSingleton;
import com.google.gwt.dev.resource.Resource;
import com.google.gwt.dev.resource.ResourceOracle;
import com.google.gwt.dev.resource.impl.ClassPathEntry;
import com.google.gwt.dev.resource.impl.ResourceOracleImpl;
import com.google.gwt.dev.util.arg.SourceLevel;
import gwtc.boot.Channel;
import gwtc.boot.Reads;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The type oracle of one build, and the runs of generators on it. gwtc has read the module, so gwt-dev does not. */
final class Build {
  /** A request that begins with it asks for the provider of a property. */
  private static final String OF_PROVIDER = "provider of ";

  private final String moduleName;
  private final String outputName;
  /** Empty for none. */
  private final String cacheFolder;
  private final Map<String, ProjectFile> sources = new LinkedHashMap<>();
  private CompilerContext compiler;
  private Context context;

  Build(String moduleName, String outputName, String cacheFolder) {
    this.moduleName = moduleName;
    this.outputName = outputName;
    this.cacheFolder = cacheFolder;
    Reads.beginBuild();
    if (!cacheFolder.isEmpty()) Reads.ignore(cacheFolder);
  }

  void addSource(ProjectFile file) {
    sources.put(file.getLocation(), file);
  }

  void open(TreeLogger log) throws UnableToCompleteException {
    PrecompileTaskOptionsImpl options = new PrecompileTaskOptionsImpl();
    SourceLevel[] levels = SourceLevel.values();
    options.setSourceLevel(levels[levels.length - 1]);
    UnitCache units = UnitCacheSingleton.get(TreeLogger.NULL, cacheFolder.isEmpty() ? null : new File(cacheFolder), options);
    // An error may come from the classpath, on which gwt-dev does not make its cache depend.
    for (ProjectFile file : sources.values()) {
      CompilationUnit cached = units.find(file.getPathPrefix() + file.getPath());
      if (cached != null && cached.isError()) units.remove(cached);
    }
    compiler = new CompilerContext.Builder().options(options).module(module()).unitCache(units).build();
    CompilationState state = CompilationStateBuilder.buildFrom(log, compiler, new LinkedHashSet<Resource>(sources.values()));
    for (CompilationUnit unit : state.getCompilationUnits()) if (unit.isError()) reportBroken(unit);
    context = new Context(compiler, state);
  }

  private ModuleDef module() {
    ResourceOracle resources = new ProjectFiles("resource");
    ResourceOracle published = new ProjectFiles("public file");
    ModuleDef module = new ModuleDef(moduleName) {
      @Override
      public ResourceOracle getBuildResourceOracle() {
        return resources;
      }

      @Override
      public ResourceOracle getSourceResourceOracle() {
        return null;
      }

      @Override
      public ResourceOracleImpl getPublicResourceOracle() {
        return new ResourceOracleImpl(List.<ClassPathEntry>of()) {
          @Override
          public Resource getResource(String path) {
            return published.getResource(path);
          }
        };
      }
    };
    module.setNameOverride(outputName);
    return module;
  }

  /** Generators do not see a file with errors, so for them its bodies count too. */
  private void reportBroken(CompilationUnit unit) {
    ProjectFile file = sources.get(unit.getResourceLocation());
    if (file == null || !file.isInProject()) return;
    Reads.note("source", file.getPath());
    CompilationProblemReporter.reportErrors(new TreeLogger() {
      @Override
      public boolean isLoggable(Type type) {
        return true;
      }

      @Override
      public TreeLogger branch(Type type, String message, Throwable caught, HelpInfo help) {
        log(type, message, caught, help);
        return this;
      }

      @Override
      public void log(Type type, String message, Throwable caught, HelpInfo help) {
        if (type == ERROR && message.startsWith("Line ")) Channel.send("unseen", file.getPath(), message);
      }
    }, unit, false);
  }

  /** Adds a class that one of gwtc's own generators has made. */
  void addGenerated(String name, String text) {
    int dot = name.lastIndexOf('.');
    PrintWriter out = context.tryCreate(TreeLogger.NULL, name.substring(0, Math.max(dot, 0)), name.substring(dot + 1));
    if (out == null) return;
    out.print(text);
    context.commit(TreeLogger.NULL, out);
  }

  /** Gives the name of the class that answers the request, or the text of a provider. */
  String run(TreeLogger log, String generatorName, String requested) throws Exception {
    context.finish(TreeLogger.NULL);
    Reads.setGenerating(true);
    try {
      Class<?> generator = Class.forName(generatorName);
      if (requested.startsWith(OF_PROVIDER)) return Providers.write(log, generator, requested.substring(OF_PROVIDER.length()));
      if (!Generator.class.isAssignableFrom(generator)) {
        log.log(TreeLogger.ERROR, "it does not extend Generator");
        throw new UnableToCompleteException();
      }
      if (context.getTypeOracle().findType(requested) == null) {
        log.log(TreeLogger.ERROR, "gwt-dev cannot compile " + requested + ", and so hides it from generators");
        CompilationProblemReporter.logErrorTrace(log, TreeLogger.ERROR, compiler, requested, false);
      }
      context.setCurrentRebindBinaryTypeName(requested);
      String answer = context.runGenerator(log, generator.asSubclass(Generator.class), requested);
      for (GeneratedUnit unit : new TreeMap<>(context.getGeneratedUnitMap()).values())
        Channel.send("class", unit.getTypeName(), unit.getSource());
      for (Artifact<?> artifact : context.getArtifacts()) send(log, artifact);
      Reads.setGenerating(false);
      context.finish(log);
      return answer == null ? requested : answer;
    } finally {
      Reads.setGenerating(false);
      context.reset();
    }
  }

  private static void send(TreeLogger log, Artifact<?> artifact) throws IOException, UnableToCompleteException {
    String kind = artifact.getClass().getName();
    if (artifact instanceof EmittedArtifact) {
      EmittedArtifact file = (EmittedArtifact) artifact;
      if (file.getVisibility() == EmittedArtifact.Visibility.Source) return;
      try (InputStream in = file.getContents(log)) {
        Channel.send("file", file.getPartialPath(), file.getVisibility(), in.readAllBytes());
      }
    } else if (!kind.startsWith("com.google.gwt.user.linker.rpc.")) {
      log.log(TreeLogger.WARN, "the artifact " + kind + " is dropped, since gwtc runs no linker that could use it");
    }
  }
}
