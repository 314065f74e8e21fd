package com.google.gwt.xml.client.impl;

import com.google.gwt.core.client.JavaScriptException;
import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.impl.NativeList;
import com.google.gwt.xml.client.DOMException;

/** An object of the browser's XML DOM, whose members are reached by name. */
final class Peer extends JavaScriptObject {
  private Peer() {}

  native Peer peer(String name) /*-{
    return this[name];
  }-*/;

  native String text(String name) /*-{
    return this[name];
  }-*/;

  native int number(String name) /*-{
    return +this[name];
  }-*/;

  native void set(String name, String value) /*-{
    this[name] = value;
  }-*/;

  /**
   * Calls a method. Its arguments are strings, doubles, booleans and peers, which JavaScript takes as they are. What
   * the browser throws becomes a {@link DOMException} with the given code.
   */
  <T> T call(short code, String method, Object... arguments) {
    NativeList<Object> values = NativeList.create();
    for (Object argument : arguments) {
      values.add(argument);
    }
    try {
      return apply(method, values);
    } catch (JavaScriptException refusal) {
      throw new DOMException(code, refusal.getDescription());
    }
  }

  <T> T read(String method, Object... arguments) {
    return call(DOMException.INVALID_ACCESS_ERR, method, arguments);
  }

  <T> T change(String method, Object... arguments) {
    return call(DOMException.INVALID_MODIFICATION_ERR, method, arguments);
  }

  private native <T> T apply(String method, NativeList<Object> values) /*-{
    return this[method](...values);
  }-*/;

  /** A document is written child by child, as browsers differ in the declaration and the line breaks that they add. */
  native String serialize() /*-{
    var serializer = new $wnd.XMLSerializer();
    var nodes = this.nodeType === this.DOCUMENT_NODE ? [...this.childNodes] : [this];
    return nodes.map((node) => serializer.serializeToString(node)).join("");
  }-*/;
}
