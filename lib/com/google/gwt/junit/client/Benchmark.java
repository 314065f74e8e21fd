package com.google.gwt.junit.client;

/** A test whose methods are timed, over the ranges that their {@code gwt.benchmark.param} tags name. */
public abstract class Benchmark extends GWTTestCase {
  /** The property that names the folder for reports: {@code gwtc test -Dcom.google.gwt.junit.reportPath=...}. */
  public static final String REPORT_PATH = "com.google.gwt.junit.reportPath";
}
