package com.google.gwt.user.client.rpc;

/** A value cannot be written to a call, or read from one. */
public class SerializationException extends Exception {
  public SerializationException() {}

  public SerializationException(Throwable reason) {
    super(reason);
  }

  public SerializationException(String text) {
    super(text);
  }

  public SerializationException(String text, Throwable reason) {
    super(text, reason);
  }
}
