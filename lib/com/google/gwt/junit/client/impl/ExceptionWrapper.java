package com.google.gwt.junit.client.impl;

import com.google.gwt.user.client.rpc.IsSerializable;

/** Describes an exception of any class in a form that a remote call can carry. */
public final class ExceptionWrapper implements IsSerializable {
  public String typeName;
  public String message;
  public ExceptionWrapper cause;

  public ExceptionWrapper() {}

  public ExceptionWrapper(Throwable thrown) {
    typeName = thrown.getClass().getName();
    message = thrown.getMessage();
    cause = thrown.getCause() == null ? null : new ExceptionWrapper(thrown.getCause());
  }
}
