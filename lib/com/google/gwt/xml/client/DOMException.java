package com.google.gwt.xml.client;

/** An operation on XML has failed. */
public class DOMException extends RuntimeException {
  public static final short INVALID_CHARACTER_ERR = 5;
  public static final short INVALID_STATE_ERR = 11;
  public static final short SYNTAX_ERR = 12;
  public static final short INVALID_MODIFICATION_ERR = 13;
  public static final short INVALID_ACCESS_ERR = 15;

  protected short code;

  public DOMException(short kind, String problem) {
    super(problem);
    code = kind;
  }

  /** One of the constants. */
  public short getCode() {
    return code;
  }
}
