package com.google.gwt.user.client.rpc;

/** A call has failed in a way that the service does not declare. */
public class InvocationException extends RuntimeException {
  public InvocationException(String text) {
    this(text, null);
  }

  public InvocationException(String text, Throwable reason) {
    super(text, reason);
  }
}
