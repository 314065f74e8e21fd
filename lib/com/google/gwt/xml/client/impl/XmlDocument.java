package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.CDATASection;
import com.google.gwt.xml.client.Comment;
import com.google.gwt.xml.client.DOMException;
import com.google.gwt.xml.client.Document;
import com.google.gwt.xml.client.DocumentFragment;
import com.google.gwt.xml.client.Element;
import com.google.gwt.xml.client.Node;
import com.google.gwt.xml.client.NodeList;
import com.google.gwt.xml.client.ProcessingInstruction;
import com.google.gwt.xml.client.Text;

/** A document. */
public final class XmlDocument extends XmlNode implements Document {
  XmlDocument(Peer peer) {
    super(peer);
  }

  public static Document empty() {
    return new XmlDocument(newPeer());
  }

  public static Document parse(String text) {
    Peer parsed = parsePeer(text);
    String problem = problemIn(parsed);
    if (problem != null) {
      throw new DOMParseException(text, problem);
    }
    return new XmlDocument(parsed);
  }

  private static native Peer newPeer() /*-{
    return $doc.implementation.createDocument(null, null, null);
  }-*/;

  private static native Peer parsePeer(String text) /*-{
    return new $wnd.DOMParser().parseFromString(text, "text/xml");
  }-*/;

  /** Browsers report an error as an element, each in a namespace of its own choice. */
  private static native String problemIn(Peer parsed) /*-{
    var report = parsed.getElementsByTagNameNS("http://www.w3.org/1999/xhtml", "parsererror")[0] ||
      parsed.getElementsByTagNameNS("http://www.mozilla.org/newlayout/xml/parsererror.xml", "parsererror")[0];
    return report && (report.querySelector("div") || report).textContent.trim();
  }-*/;

  @Override
  public Element getDocumentElement() {
    return (Element) wrap(peer.peer("documentElement"));
  }

  @Override
  public Element getElementById(String id) {
    return (Element) wrap(peer.read("getElementById", id));
  }

  @Override
  public NodeList getElementsByTagName(String name) {
    return descendants(name);
  }

  @Override
  public Element createElement(String name) {
    return (Element) create("Element", name);
  }

  @Override
  public Text createTextNode(String text) {
    return (Text) create("TextNode", text);
  }

  @Override
  public CDATASection createCDATASection(String text) {
    return (CDATASection) create("CDATASection", text);
  }

  @Override
  public Comment createComment(String text) {
    return (Comment) create("Comment", text);
  }

  @Override
  public ProcessingInstruction createProcessingInstruction(String target, String text) {
    return (ProcessingInstruction) create("ProcessingInstruction", target, text);
  }

  @Override
  public DocumentFragment createDocumentFragment() {
    return (DocumentFragment) create("DocumentFragment");
  }

  @Override
  public Node importNode(Node foreign, boolean withChildren) {
    return wrap(peer.call(DOMException.INVALID_STATE_ERR, "importNode", unwrap(foreign), withChildren));
  }

  private Node create(String kind, Object... arguments) {
    return wrap(peer.call(DOMException.INVALID_CHARACTER_ERR, "create" + kind, arguments));
  }
}
