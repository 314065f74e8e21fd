package com.google.gwt.core.ext.typeinfo;

/** A text is not the name of a type. */
public class ParseException extends TypeOracleException {
  public ParseException() {}

  public ParseException(String message) {
    super(message);
  }

  public ParseException(String message, Throwable cause) {
    super(message, cause);
  }

  public ParseException(Throwable cause) {
    super(cause);
  }
}
