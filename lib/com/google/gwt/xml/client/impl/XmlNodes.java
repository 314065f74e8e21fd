package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.NamedNodeMap;
import com.google.gwt.xml.client.Node;
import com.google.gwt.xml.client.NodeList;

/** The children, the descendants or the attributes of a node. */
final class XmlNodes implements NodeList, NamedNodeMap {
  private final Peer peer;

  XmlNodes(Peer peer) {
    this.peer = peer;
  }

  @Override
  public int getLength() {
    return peer.number("length");
  }

  @Override
  public Node item(int index) {
    return XmlNode.wrap(peer.peer("" + index));
  }

  @Override
  public Node getNamedItem(String name) {
    return XmlNode.wrap(peer.read("getNamedItem", name));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof XmlNodes nodes && nodes.peer == peer;
  }

  @Override
  public int hashCode() {
    return peer.hashCode();
  }

  @Override
  public String toString() {
    String xml = "";
    for (int i = 0; i < getLength(); i++) {
      xml += item(i);
    }
    return xml;
  }
}
