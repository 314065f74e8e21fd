package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.Document;
import com.google.gwt.xml.client.DocumentFragment;
import com.google.gwt.xml.client.NamedNodeMap;
import com.google.gwt.xml.client.Node;
import com.google.gwt.xml.client.NodeList;

/** What all nodes have in common. */
class XmlNode implements Node {
  final Peer peer;

  XmlNode(Peer peer) {
    this.peer = peer;
  }

  /** The node of the right kind for a peer, or null for null. */
  static Node wrap(Peer peer) {
    if (peer == null) {
      return null;
    }
    return switch (peer.number("nodeType")) {
      case ELEMENT_NODE -> new XmlElement(peer);
      case ATTRIBUTE_NODE -> new XmlAttribute(peer);
      case TEXT_NODE -> new XmlCharacters.PlainText(peer);
      case CDATA_SECTION_NODE -> new XmlCharacters.Section(peer);
      case COMMENT_NODE -> new XmlCharacters.Remark(peer);
      case PROCESSING_INSTRUCTION_NODE -> new XmlInstruction(peer);
      case DOCUMENT_NODE -> new XmlDocument(peer);
      case DOCUMENT_FRAGMENT_NODE -> new Fragment(peer);
      default -> new XmlNode(peer);
    };
  }

  static Peer unwrap(Node node) {
    return node == null ? null : ((XmlNode) node).peer;
  }

  private static final class Fragment extends XmlNode implements DocumentFragment {
    Fragment(Peer peer) {
      super(peer);
    }
  }

  @Override
  public short getNodeType() {
    return (short) peer.number("nodeType");
  }

  @Override
  public String getNodeName() {
    return peer.text("nodeName");
  }

  @Override
  public String getNodeValue() {
    return peer.text("nodeValue");
  }

  @Override
  public void setNodeValue(String value) {
    peer.set("nodeValue", value);
  }

  @Override
  public String getNamespaceURI() {
    return peer.text("namespaceURI");
  }

  /** A name that was created with a colon has a prefix, though no namespace. */
  @Override
  public String getPrefix() {
    int colon = getNodeName().indexOf(':');
    return colon < 0 ? null : getNodeName().substring(0, colon);
  }

  @Override
  public Document getOwnerDocument() {
    return (Document) wrap(peer.peer("ownerDocument"));
  }

  @Override
  public Node getParentNode() {
    return wrap(peer.peer("parentNode"));
  }

  @Override
  public Node getPreviousSibling() {
    return wrap(peer.peer("previousSibling"));
  }

  @Override
  public Node getNextSibling() {
    return wrap(peer.peer("nextSibling"));
  }

  @Override
  public boolean hasChildNodes() {
    return peer.peer("firstChild") != null;
  }

  @Override
  public NodeList getChildNodes() {
    return new XmlNodes(peer.peer("childNodes"));
  }

  @Override
  public Node getFirstChild() {
    return wrap(peer.peer("firstChild"));
  }

  @Override
  public Node getLastChild() {
    return wrap(peer.peer("lastChild"));
  }

  @Override
  public boolean hasAttributes() {
    return getAttributes() != null && getAttributes().getLength() > 0;
  }

  @Override
  public NamedNodeMap getAttributes() {
    return getNodeType() == ELEMENT_NODE ? new XmlNodes(peer.peer("attributes")) : null;
  }

  @Override
  public Node appendChild(Node child) {
    return wrap(peer.change("appendChild", unwrap(child)));
  }

  @Override
  public Node insertBefore(Node child, Node next) {
    return wrap(peer.change("insertBefore", unwrap(child), unwrap(next)));
  }

  @Override
  public Node replaceChild(Node child, Node old) {
    return wrap(peer.change("replaceChild", unwrap(child), unwrap(old)));
  }

  @Override
  public Node removeChild(Node child) {
    return wrap(peer.change("removeChild", unwrap(child)));
  }

  @Override
  public Node cloneNode(boolean withChildren) {
    return wrap(peer.read("cloneNode", withChildren));
  }

  @Override
  public void normalize() {
    peer.change("normalize");
  }

  final NodeList descendants(String name) {
    return new XmlNodes(peer.read("getElementsByTagNameNS", "*", name));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof XmlNode node && node.peer == peer;
  }

  @Override
  public int hashCode() {
    return peer.hashCode();
  }

  @Override
  public String toString() {
    return peer.serialize();
  }
}
