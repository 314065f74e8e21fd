package com.google.gwt.junit.client.impl;

/** Marks the exceptions by which a test says that it does not apply. */
public interface Skipped {}
