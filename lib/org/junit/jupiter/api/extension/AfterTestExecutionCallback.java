package org.junit.jupiter.api.extension;

/** Is called just after a test. */
public interface AfterTestExecutionCallback extends Extension {
  void afterTestExecution(ExtensionContext context) throws Exception;
}
