package com.google.gwt.xml.client;

/** The attributes of an element. */
public interface NamedNodeMap {
  int getLength();

  Node item(int index);

  /** Null if there is none of that name. */
  Node getNamedItem(String name);
}
