package org.junit.jupiter.api.extension;

/** Is called before the fixtures of a class. */
public interface BeforeAllCallback extends Extension {
  void beforeAll(ExtensionContext context) throws Exception;
}
