package com.google.gwt.http.client;

/** One header of a {@link Response}. */
public abstract class Header {
  public abstract String getName();

  public abstract String getValue();
}
