package com.google.gwt.junit.client.impl;

import java.util.function.Supplier;
import junit.framework.Test;

/** What runs at one order of the host: one test, or a test of JUnit 3 that runs others in its own way. */
final class Leaf {
  /** The innermost around it, or null. */
  final Fixture fixture;
  final String className;
  /** Null where it is not a single test. */
  final String name;
  /** Under which a fault of the whole leaf is reported. */
  String title;
  /** The rows of the parameterized classes around it, as its title ends. */
  String rowNames = "";
  String method;
  String module;
  /** Another program can make it from its class and its name. */
  boolean isPortable;
  Engine engine = Engine.JUNIT3;

  /** One of these three is set. */
  Step step;
  Supplier<Test> test;
  String reasonToSkip;

  Leaf(Fixture fixture, String className, String name) {
    this.fixture = fixture;
    this.className = className;
    this.name = name;
    this.title = name == null ? "(suite)" : name;
    this.method = name;
  }
}
