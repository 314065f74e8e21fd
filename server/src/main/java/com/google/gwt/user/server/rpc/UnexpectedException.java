package com.google.gwt.user.server.rpc;

/** A service has thrown something that its interface does not declare. The client is not told what. */
public class UnexpectedException extends RuntimeException {
  public UnexpectedException(String text, Throwable thrown) {
    super(text, thrown);
  }
}
