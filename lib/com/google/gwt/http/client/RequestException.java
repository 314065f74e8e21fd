package com.google.gwt.http.client;

/** A request could not be sent, or was not answered. */
public class RequestException extends Exception {
  public RequestException() {}

  public RequestException(String problem) {
    super(problem);
  }

  public RequestException(Throwable reason) {
    super(reason);
  }

  public RequestException(String problem, Throwable reason) {
    super(problem, reason);
  }
}
