package com.google.gwt.user.client.rpc;

/** The client and the server were built from different code. Reloading the page usually helps. */
public final class IncompatibleRemoteServiceException extends RuntimeException implements IsSerializable {
  private static final String ADVICE = "The page does not match the server; reload it.";

  public IncompatibleRemoteServiceException() {
    super(ADVICE);
  }

  public IncompatibleRemoteServiceException(String detail) {
    this(detail, null);
  }

  public IncompatibleRemoteServiceException(String detail, Throwable reason) {
    super(ADVICE + " (" + detail + ")", reason);
  }
}
