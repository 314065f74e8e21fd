package gwtc.host;

import com.google.gwt.core.ext.linker.ArtifactSet;
import com.google.gwt.dev.CompilerContext;
import com.google.gwt.dev.javac.CompilationState;
import com.google.gwt.dev.javac.StandardGeneratorContext;
import com.google.gwt.dev.resource.ResourceOracle;
import gwtc.boot.Channel;
import gwtc.boot.Reads;
import java.util.LinkedHashSet;
import java.util.Set;

/** gwt-dev's own context, to which generators such as GIN's cast theirs. What it knows of the module comes from gwtc. */
final class Context extends StandardGeneratorContext {
  private final ResourceOracle resources;

  Context(CompilerContext compiler, CompilationState state) {
    super(compiler, state, new ArtifactSet(), true);
    resources = compiler.getBuildResourceOracle();
    setPropertyOracle(new ModuleProperties());
  }

  @Override
  public boolean checkRebindRuleAvailable(String typeName) {
    return !Channel.ask("rule", typeName).isEmpty();
  }

  @Override
  public Set<String> getActiveLinkerNames() {
    return new LinkedHashSet<>(Channel.ask("linkers", ""));
  }

  /** It has the code of every class, where the type oracle has only declarations. */
  @Override
  public CompilationState getCompilationState() {
    Reads.note("bodies", "");
    return super.getCompilationState();
  }

  @Override
  public ResourceOracle getResourcesOracle() {
    return resources;
  }
}
