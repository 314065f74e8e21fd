package com.google.gwt.core.ext.typeinfo;

/** There is no such package, type or member. */
public class NotFoundException extends TypeOracleException {
  public NotFoundException() {}

  public NotFoundException(String message) {
    super(message);
  }

  public NotFoundException(String message, Throwable cause) {
    super(message, cause);
  }

  public NotFoundException(Throwable cause) {
    super(cause);
  }
}
