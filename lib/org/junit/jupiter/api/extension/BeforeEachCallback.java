package org.junit.jupiter.api.extension;

/** Is called before the fixtures of a test. */
public interface BeforeEachCallback extends Extension {
  void beforeEach(ExtensionContext context) throws Exception;
}
