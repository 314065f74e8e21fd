package com.google.gwt.core.ext.impl;

import com.google.gwt.core.client.JavaScriptObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An object of the compiler, as {@code src/generators/java-api} describes them. Its properties are read by name. */
public final class Node extends JavaScriptObject {
  protected Node() {}

  /** The compiler's side of a generator. */
  static native Node bridge() /*-{
    return $wnd;
  }-*/;

  native String text(String key) /*-{
    return this[key];
  }-*/;

  native int number(String key) /*-{
    return this[key];
  }-*/;

  native boolean flag(String key) /*-{
    return this[key];
  }-*/;

  native Node child(String key) /*-{
    return this[key];
  }-*/;

  /** Calls a method with strings, nodes, and arrays of nodes. Its result is the property {@code result}. */
  native Node call(String method, Object... args) /*-{
    return { result: this[method](...args) };
  }-*/;

  /** For a method that gives a node. */
  Node ask(String method, Object... args) {
    return call(method, args).child("result");
  }

  public List<Node> children(String key) {
    return child(key).items(Node::child);
  }

  List<String> texts(String key) {
    return child(key).items(Node::text);
  }

  private <T> List<T> items(java.util.function.BiFunction<Node, String, T> read) {
    List<T> items = new ArrayList<>();
    for (int at = 0; at < number("length"); at++) {
      items.add(read.apply(this, "" + at));
    }
    return items;
  }

  /** The one Java object that stands for it. */
  <T> T peer(Function<Node, T> make) {
    T known = keptPeer();
    return known != null ? known : keepPeer(make.apply(this));
  }

  private native <T> T keptPeer() /*-{
    return $wnd.peers.get(this) ?? null;
  }-*/;

  private native <T> T keepPeer(T peer) /*-{
    $wnd.peers.set(this, peer);
    return peer;
  }-*/;
}
