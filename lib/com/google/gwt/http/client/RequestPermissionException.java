package com.google.gwt.http.client;

/** The browser refuses the URL or the method of a request. */
public class RequestPermissionException extends RequestException {
  private final String refused;

  public RequestPermissionException(String url) {
    super("The browser will not send this request to " + url);
    refused = url;
  }

  public String getURL() {
    return refused;
  }
}
