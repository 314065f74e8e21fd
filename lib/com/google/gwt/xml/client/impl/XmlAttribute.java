package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.Attr;

/** An attribute. */
final class XmlAttribute extends XmlNode implements Attr {
  XmlAttribute(Peer peer) {
    super(peer);
  }

  @Override
  public String getName() {
    return getNodeName();
  }

  @Override
  public String getValue() {
    return getNodeValue();
  }

  @Override
  public boolean getSpecified() {
    return peer.number("specified") != 0;
  }

  @Override
  public String toString() {
    return getName() + "=\"" + getValue().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + "\"";
  }
}
