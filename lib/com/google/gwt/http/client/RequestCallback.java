package com.google.gwt.http.client;

/** Hears how a request has ended. */
public interface RequestCallback {
  /** The server has answered, with any status. */
  void onResponseReceived(Request request, Response response);

  /** There is no answer, because of a timeout, the network or the rules for other origins. */
  void onError(Request request, Throwable reason);
}
