package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.Attr;
import com.google.gwt.xml.client.Element;
import com.google.gwt.xml.client.NodeList;

/** An element. */
final class XmlElement extends XmlNode implements Element {
  XmlElement(Peer peer) {
    super(peer);
  }

  @Override
  public String getTagName() {
    return getNodeName();
  }

  @Override
  public boolean hasAttribute(String name) {
    return getAttribute(name) != null;
  }

  @Override
  public String getAttribute(String name) {
    return peer.read("getAttribute", name);
  }

  @Override
  public Attr getAttributeNode(String name) {
    return (Attr) wrap(peer.read("getAttributeNode", name));
  }

  @Override
  public void setAttribute(String name, String value) {
    peer.change("setAttribute", name, value);
  }

  @Override
  public void removeAttribute(String name) {
    peer.change("removeAttribute", name);
  }

  @Override
  public NodeList getElementsByTagName(String name) {
    return descendants(name);
  }
}
