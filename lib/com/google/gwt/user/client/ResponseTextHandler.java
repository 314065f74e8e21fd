package com.google.gwt.user.client;

/** Is given the body of the response to an {@link HTTPRequest}. */
public interface ResponseTextHandler {
  void onCompletion(String body);
}
