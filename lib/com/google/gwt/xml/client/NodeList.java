package com.google.gwt.xml.client;

/** Nodes in document order. */
public interface NodeList {
  int getLength();

  /** Null where there is no such index. */
  Node item(int index);
}
