package com.google.gwt.core.ext.typeinfo;

/** There is no such type, member or package. */
public class NotFoundException extends TypeOracleException {
  public NotFoundException() {}

  public NotFoundException(String message) {
    super(message);
  }

  public NotFoundException(Throwable cause) {
    super(cause);
  }

  public NotFoundException(String message, Throwable cause) {
    super(message, cause);
  }
}
