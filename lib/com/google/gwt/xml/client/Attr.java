package com.google.gwt.xml.client;

/** An attribute of an element. */
public interface Attr extends Node {
  String getName();

  String getValue();

  /** True, since browsers do not tell which values came from a DTD. */
  boolean getSpecified();
}
