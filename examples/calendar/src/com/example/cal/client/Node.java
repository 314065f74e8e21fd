package com.example.cal.client;

import com.google.gwt.core.client.JavaScriptObject;

/** An element of the page. */
final class Node extends JavaScriptObject {
  private Node() {}

  static native Node byId(String id) /*-{
    return $doc.getElementById(id);
  }-*/;

  /** Appends a new element, and returns it. */
  native Node add(String tag) /*-{
    return this.appendChild($doc.createElement(tag));
  }-*/;

  /** Replaces everything in the element. */
  native void setText(String text) /*-{
    this.textContent = text;
  }-*/;

  native void setAttribute(String name, String value) /*-{
    this.setAttribute(name, value);
  }-*/;

  native void onClick(Runnable action) /*-{
    this.addEventListener("click", $entry(function () {
      action.@java.lang.Runnable::run()();
    }));
  }-*/;
}
