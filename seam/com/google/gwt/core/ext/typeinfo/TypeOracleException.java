package com.google.gwt.core.ext.typeinfo;

/** A question about types has no answer. */
public class TypeOracleException extends Exception {
  public TypeOracleException() {}

  public TypeOracleException(String message) {
    super(message);
  }

  public TypeOracleException(Throwable cause) {
    super(cause);
  }

  public TypeOracleException(String message, Throwable cause) {
    super(message, cause);
  }
}
