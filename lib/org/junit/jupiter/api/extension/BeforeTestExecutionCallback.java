package org.junit.jupiter.api.extension;

/** Is called just before a test. */
public interface BeforeTestExecutionCallback extends Extension {
  void beforeTestExecution(ExtensionContext context) throws Exception;
}
