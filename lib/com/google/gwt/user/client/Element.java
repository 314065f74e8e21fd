package com.google.gwt.user.client;

import com.google.gwt.core.client.JavaScriptObject;

/** An element of the page, to be used with {@link DOM}. */
public final class Element extends JavaScriptObject {
  protected Element() {}

  /** The element as HTML. */
  @Override
  public String toString() {
    return DOM.toString(this);
  }
}
