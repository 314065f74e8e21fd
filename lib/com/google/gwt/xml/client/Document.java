package com.google.gwt.xml.client;

/** A whole XML document, and the maker of its nodes. */
public interface Document extends Node {
  Element getDocumentElement();

  Element getElementById(String id);

  /** The elements with that local name, in any namespace; all of them for "*". */
  NodeList getElementsByTagName(String name);

  Element createElement(String name);

  Text createTextNode(String text);

  CDATASection createCDATASection(String text);

  Comment createComment(String text);

  ProcessingInstruction createProcessingInstruction(String target, String text);

  DocumentFragment createDocumentFragment();

  /** A copy, for this document, of a node of another. */
  Node importNode(Node foreign, boolean withChildren);
}
