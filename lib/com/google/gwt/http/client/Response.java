package com.google.gwt.http.client;

/** What a server has answered. */
public abstract class Response {
  public abstract int getStatusCode();

  /** Such as "Not Found"; empty over HTTP/2. */
  public abstract String getStatusText();

  /** The body. */
  public abstract String getText();

  /** Null if there is none of that name. Case is ignored. */
  public abstract String getHeader(String name);

  /** The names are in lower case. */
  public abstract Header[] getHeaders();

  /** A line for each header. */
  public abstract String getHeadersAsString();
}
