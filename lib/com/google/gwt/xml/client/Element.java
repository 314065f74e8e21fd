package com.google.gwt.xml.client;

/** An element. */
public interface Element extends Node {
  /** The name with its prefix. */
  String getTagName();

  boolean hasAttribute(String name);

  /** Null if there is none of that name. */
  String getAttribute(String name);

  Attr getAttributeNode(String name);

  void setAttribute(String name, String value);

  void removeAttribute(String name);

  /** The descendants with that local name, in any namespace; all of them for "*". */
  NodeList getElementsByTagName(String name);
}
