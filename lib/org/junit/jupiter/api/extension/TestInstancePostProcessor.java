package org.junit.jupiter.api.extension;

/** Is given each new instance of a class of tests. */
public interface TestInstancePostProcessor extends Extension {
  void postProcessTestInstance(Object instance, ExtensionContext context) throws Exception;
}
