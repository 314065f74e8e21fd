package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.CDATASection;
import com.google.gwt.xml.client.CharacterData;
import com.google.gwt.xml.client.Comment;
import com.google.gwt.xml.client.Text;

/** Text, a CDATA section or a comment. */
abstract class XmlCharacters extends XmlNode implements CharacterData {
  static class PlainText extends XmlCharacters implements Text {
    PlainText(Peer peer) {
      super(peer);
    }

    @Override
    public Text splitText(int position) {
      return (Text) wrap(peer.change("splitText", (double) position));
    }
  }

  static final class Section extends PlainText implements CDATASection {
    Section(Peer peer) {
      super(peer);
    }
  }

  static final class Remark extends XmlCharacters implements Comment {
    Remark(Peer peer) {
      super(peer);
    }
  }

  private XmlCharacters(Peer peer) {
    super(peer);
  }

  @Override
  public int getLength() {
    return getData().length();
  }

  @Override
  public String getData() {
    return getNodeValue();
  }

  @Override
  public void setData(String text) {
    setNodeValue(text);
  }

  @Override
  public String substringData(int start, int length) {
    return peer.read("substringData", (double) start, (double) length);
  }

  @Override
  public void appendData(String text) {
    replaceData(getLength(), 0, text);
  }

  @Override
  public void insertData(int start, String text) {
    replaceData(start, 0, text);
  }

  @Override
  public void deleteData(int start, int length) {
    replaceData(start, length, "");
  }

  @Override
  public void replaceData(int start, int length, String text) {
    peer.change("replaceData", (double) start, (double) length, text);
  }
}
