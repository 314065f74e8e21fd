package com.google.gwt.user.client.impl;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.ResponseTextHandler;

/** Makes the browser's {@code XMLHttpRequest} objects, and sends the simple requests of {@link HTTPRequest}. */
public class HTTPRequestImpl {
  public JavaScriptObject createXmlHTTPRequest() {
    return doCreateXmlHTTPRequest();
  }

  protected native JavaScriptObject doCreateXmlHTTPRequest() /*-{
    return new $wnd.XMLHttpRequest();
  }-*/;

  public boolean asyncGet(String url, ResponseTextHandler handler) {
    return asyncGet(null, null, url, handler);
  }

  public boolean asyncGet(String user, String password, String url, ResponseTextHandler handler) {
    return send(createXmlHTTPRequest(), "GET", user, password, url, null, handler);
  }

  public boolean asyncPost(String url, String body, ResponseTextHandler handler) {
    return asyncPost(null, null, url, body, handler);
  }

  public boolean asyncPost(String user, String password, String url, String body, ResponseTextHandler handler) {
    return send(createXmlHTTPRequest(), "POST", user, password, url, body, handler);
  }

  private static native boolean send(JavaScriptObject request, String method, String user, String password,
      String url, String body, ResponseTextHandler handler) /*-{
    request.onloadend = $entry(function () {
      handler.@com.google.gwt.user.client.ResponseTextHandler::onCompletion(*)(request.responseText);
    });
    try {
      request.open(method, url, true, user, password);
      request.responseType = "text";
      request.setRequestHeader("Content-Type", "text/plain; charset=utf-8");
      request.send(body);
      return true;
    } catch (refused) {
      return false;
    }
  }-*/;
}
