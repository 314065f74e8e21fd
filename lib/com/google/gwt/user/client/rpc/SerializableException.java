package com.google.gwt.user.client.rpc;

/** A base for the exceptions that a service declares. It never has a cause, as none would travel. */
public class SerializableException extends Exception implements IsSerializable {
  public SerializableException() {
    this(null);
  }

  public SerializableException(String text) {
    super(text);
  }

  @Override
  public Throwable initCause(Throwable ignored) {
    return null;
  }
}
