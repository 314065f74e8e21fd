package com.google.gwt.core.ext;

/** The module has no such property, or no such value of it. */
public class BadPropertyValueException extends Exception {
  public BadPropertyValueException(String propertyName) {
    super("The module has no property " + propertyName);
  }

  public BadPropertyValueException(String propertyName, String value) {
    super("The property " + propertyName + " has no value " + value);
  }
}
