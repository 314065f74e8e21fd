package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.ProcessingInstruction;

/** A processing instruction. */
final class XmlInstruction extends XmlNode implements ProcessingInstruction {
  XmlInstruction(Peer peer) {
    super(peer);
  }

  @Override
  public String getTarget() {
    return getNodeName();
  }

  @Override
  public String getData() {
    return getNodeValue();
  }

  @Override
  public void setData(String text) {
    setNodeValue(text);
  }
}
