package com.google.gwt.http.client;

import com.google.gwt.user.client.impl.NativeList;

/** The response that a finished {@code XMLHttpRequest} holds. */
final class BrowserResponse extends Response {
  private final Transport transport;

  BrowserResponse(Transport transport) {
    this.transport = transport;
  }

  @Override
  public int getStatusCode() {
    return transport.status();
  }

  @Override
  public String getStatusText() {
    return transport.statusText();
  }

  @Override
  public String getText() {
    return transport.text();
  }

  @Override
  public String getHeader(String name) {
    return transport.header(RequestBuilder.filled("header name", name));
  }

  @Override
  public String getHeadersAsString() {
    return transport.headers();
  }

  @Override
  public Header[] getHeaders() {
    NativeList<String> names = transport.headerNames();
    Header[] headers = new Header[names.size()];
    for (int i = 0; i < headers.length; i++) {
      String name = names.get(i);
      headers[i] = new Header() {
        @Override
        public String getName() {
          return name;
        }

        @Override
        public String getValue() {
          return transport.header(name);
        }

        @Override
        public String toString() {
          return name + " : " + getValue();
        }
      };
    }
    return headers;
  }
}
