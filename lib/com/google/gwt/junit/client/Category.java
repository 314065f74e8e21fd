package com.google.gwt.junit.client;

/** Groups benchmarks in a report. Its tags {@code gwt.benchmark.name} and {@code .description} say what they are. */
public interface Category {}
