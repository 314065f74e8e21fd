package org.junit.runners.model;

/** A test, with what runs around it so far. */
public abstract class Statement {
  public abstract void evaluate() throws Throwable;
}
