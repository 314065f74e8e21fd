package com.google.gwt.core.ext;

/** A generator that can reuse its earlier results. gwtc keeps none, and its context says so. */
public abstract class IncrementalGenerator extends Generator {
  public static RebindResult generateNonIncrementally(
      TreeLogger logger, Generator generator, GeneratorContext context, String typeName)
      throws UnableToCompleteException {
    String answer = generator.generate(logger, context, typeName);
    return answer == null
        ? new RebindResult(RebindMode.USE_EXISTING, typeName)
        : new RebindResult(RebindMode.USE_ALL_NEW_WITH_NO_CACHING, answer);
  }

  public abstract RebindResult generateIncrementally(TreeLogger logger, GeneratorContext context, String typeName)
      throws UnableToCompleteException;

  public abstract long getVersionId();

  @Override
  public final String generate(TreeLogger logger, GeneratorContext context, String typeName)
      throws UnableToCompleteException {
    return generateIncrementally(logger, context, typeName).getResultTypeName();
  }
}
