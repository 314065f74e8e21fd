package com.google.gwt.junit.client;

/** The test runs in a program that is compiled with these binding or configuration properties. */
public @interface WithProperties {
  @interface Property {
    String name();

    String value();
  }

  Property[] value();
}
