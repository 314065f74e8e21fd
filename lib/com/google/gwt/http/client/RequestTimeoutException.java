package com.google.gwt.http.client;

/** A request was not answered in time. */
public class RequestTimeoutException extends RequestException {
  private final transient Request late;
  private final int limit;

  public RequestTimeoutException(Request late, int millis) {
    super("No answer within " + millis + " ms");
    this.late = late;
    limit = millis;
  }

  public Request getRequest() {
    return late;
  }

  public int getTimeoutMillis() {
    return limit;
  }
}
