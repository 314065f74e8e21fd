package com.google.gwt.http.client;

/** A request that has been sent. */
public class Request {
  /** Null once the request has ended. */
  private Transport pending;

  Request(Transport transport, String body, int timeout, RequestCallback callback) {
    pending = transport;
    transport.send(body, timeout,
        () -> end(callback).onResponseReceived(this, new BrowserResponse(transport)),
        () -> end(callback).onError(this, new RequestException("The network failed, or the browser refused")),
        () -> end(callback).onError(this, new RequestTimeoutException(this, timeout)));
  }

  /** Whether the callback is still to be called. */
  public boolean isPending() {
    return pending != null;
  }

  /** Gives up. The callback is not called. */
  public void cancel() {
    if (pending != null) {
      pending.abort();
      pending = null;
    }
  }

  private RequestCallback end(RequestCallback callback) {
    pending = null;
    return callback;
  }
}
