package com.google.gwt.core.ext.typeinfo;

/** Type arguments are wrong, or stand where none may. */
public class BadTypeArgsException extends TypeOracleException {
  public BadTypeArgsException(String message) {
    super(message);
  }

  public BadTypeArgsException(String message, Throwable cause) {
    super(message, cause);
  }

  public BadTypeArgsException(Throwable cause) {
    super(cause);
  }
}
