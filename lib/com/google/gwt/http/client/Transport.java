package com.google.gwt.http.client;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.impl.HTTPRequestImpl;
import com.google.gwt.user.client.impl.NativeList;

/** An {@code XMLHttpRequest}. */
final class Transport extends JavaScriptObject {
  private Transport() {}

  static Transport create() {
    return (Transport) new HTTPRequestImpl().createXmlHTTPRequest();
  }

  native void open(String method, String url, String user, String password) /*-{
    this.open(method, url, true, user, password);
  }-*/;

  native void setHeader(String name, String value) /*-{
    this.setRequestHeader(name, value);
  }-*/;

  /** Runs one of the commands when the request ends, unless it is aborted. A timeout of 0 is none. */
  native void send(String body, int timeout, Command answered, Command failed, Command timedOut) /*-{
    var handler = (command) => $entry(() => command.@com.google.gwt.user.client.Command::execute()());
    this.onload = handler(answered);
    this.onerror = handler(failed);
    this.ontimeout = handler(timedOut);
    this.timeout = timeout;
    // Firefox would parse a body without a type as XML, and complain.
    this.responseType = "text";
    this.send(body);
  }-*/;

  native void abort() /*-{
    this.abort();
  }-*/;

  native int status() /*-{
    return this.status;
  }-*/;

  native String statusText() /*-{
    return this.statusText;
  }-*/;

  native String text() /*-{
    return this.responseText;
  }-*/;

  native String header(String name) /*-{
    return this.getResponseHeader(name);
  }-*/;

  native String headers() /*-{
    return this.getAllResponseHeaders();
  }-*/;

  native NativeList<String> headerNames() /*-{
    return this.getAllResponseHeaders().match(/^[^:\r\n]+/gm) || [];
  }-*/;
}
