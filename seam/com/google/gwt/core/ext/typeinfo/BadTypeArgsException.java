package com.google.gwt.core.ext.typeinfo;

/** A class cannot have those type arguments. */
public class BadTypeArgsException extends TypeOracleException {
  public BadTypeArgsException(String message) {
    super(message);
  }

  public BadTypeArgsException(Throwable cause) {
    super(cause);
  }

  public BadTypeArgsException(String message, Throwable cause) {
    super(message, cause);
  }
}
