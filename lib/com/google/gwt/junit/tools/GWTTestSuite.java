package com.google.gwt.junit.tools;

import junit.framework.TestSuite;

/** A suite of {@code GWTTestCase}s. {@code gwtc test} runs those of any suite module by module. */
public class GWTTestSuite extends TestSuite {
  public GWTTestSuite() {}

  public GWTTestSuite(String name) {
    super(name);
  }
}
