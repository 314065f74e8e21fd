package com.google.gwt.user.client;

import com.google.gwt.user.client.impl.HTTPRequestImpl;

/**
 * The simplest way to fetch text. The handler is given the body whatever the status, or "" if the network fails. Each
 * method says whether the request could be sent.
 */
public class HTTPRequest {
  public static boolean asyncGet(String url, ResponseTextHandler handler) {
    return asyncGet(null, null, url, handler);
  }

  public static boolean asyncGet(String user, String password, String url, ResponseTextHandler handler) {
    return new HTTPRequestImpl().asyncGet(user, password, url, handler);
  }

  public static boolean asyncPost(String url, String body, ResponseTextHandler handler) {
    return asyncPost(null, null, url, body, handler);
  }

  public static boolean asyncPost(String user, String password, String url, String body, ResponseTextHandler handler) {
    return new HTTPRequestImpl().asyncPost(user, password, url, body, handler);
  }
}
