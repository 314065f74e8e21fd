package com.google.gwt.user.client.rpc;

/** The server's status was not 200. It is 0 when there was no answer at all. */
public class StatusCodeException extends InvocationException {
  private final int status;
  private final String body;

  public StatusCodeException(int status, String body) {
    super(status + " " + body);
    this.status = status;
    this.body = body;
  }

  public int getStatusCode() {
    return status;
  }

  public String getEncodedResponse() {
    return body;
  }
}
