package com.google.gwt.core.ext.typeinfo;

/** A text is not a type. */
public class ParseException extends TypeOracleException {
  public ParseException() {}

  public ParseException(String message) {
    super(message);
  }

  public ParseException(Throwable cause) {
    super(cause);
  }

  public ParseException(String message, Throwable cause) {
    super(message, cause);
  }
}
