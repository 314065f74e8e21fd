package com.google.gwt.json.client;

/** Text is not JSON, or a value has no form in JSON. */
public class JSONException extends RuntimeException {
  public JSONException() {}

  public JSONException(Throwable reason) {
    super(reason);
  }

  public JSONException(String problem) {
    super(problem);
  }

  public JSONException(String problem, Throwable reason) {
    super(problem, reason);
  }
}
