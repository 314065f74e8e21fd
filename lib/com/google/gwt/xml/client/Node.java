package com.google.gwt.xml.client;

/** A node of an XML document. Two objects for one node are equal, and {@code toString} gives the node as XML. */
public interface Node {
  short ELEMENT_NODE = 1;
  short ATTRIBUTE_NODE = 2;
  short TEXT_NODE = 3;
  short CDATA_SECTION_NODE = 4;
  short ENTITY_REFERENCE_NODE = 5;
  short ENTITY_NODE = 6;
  short PROCESSING_INSTRUCTION_NODE = 7;
  short COMMENT_NODE = 8;
  short DOCUMENT_NODE = 9;
  short DOCUMENT_TYPE_NODE = 10;
  short DOCUMENT_FRAGMENT_NODE = 11;
  short NOTATION_NODE = 12;

  short getNodeType();

  String getNodeName();

  String getNodeValue();

  void setNodeValue(String value);

  String getNamespaceURI();

  String getPrefix();

  Document getOwnerDocument();

  Node getParentNode();

  Node getPreviousSibling();

  Node getNextSibling();

  boolean hasChildNodes();

  /** The list follows later changes. */
  NodeList getChildNodes();

  Node getFirstChild();

  Node getLastChild();

  boolean hasAttributes();

  /** Null unless this is an element. */
  NamedNodeMap getAttributes();

  Node appendChild(Node child);

  /** Appends if {@code next} is null. */
  Node insertBefore(Node child, Node next);

  /** Returns the old child. */
  Node replaceChild(Node child, Node old);

  Node removeChild(Node child);

  Node cloneNode(boolean withChildren);

  /** Joins adjacent texts, and drops empty ones. */
  void normalize();
}
