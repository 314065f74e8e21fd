package org.junit.jupiter.api.extension;

/** Is called after the fixtures of a class. */
public interface AfterAllCallback extends Extension {
  void afterAll(ExtensionContext context) throws Exception;
}
