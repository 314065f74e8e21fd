package org.junit.runners;

/** By name, as declared, or by the hash of the name. */
public enum MethodSorters {
  NAME_ASCENDING,
  JVM,
  DEFAULT
}
