package org.junit.jupiter.api.extension;

/** Is called after the fixtures of a test. */
public interface AfterEachCallback extends Extension {
  void afterEach(ExtensionContext context) throws Exception;
}
