package com.google.gwt.junit.client.impl;

/** A part of a test. */
public interface Step {
  void run() throws Throwable;
}
