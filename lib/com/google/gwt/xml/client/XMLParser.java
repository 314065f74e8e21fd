package com.google.gwt.xml.client;

import com.google.gwt.xml.client.impl.XmlDocument;

/** Makes XML documents, with the browser's parser. External entities are never fetched. */
public class XMLParser {
  private XMLParser() {}

  /** A document with no element yet. */
  public static Document createDocument() {
    return XmlDocument.empty();
  }

  /** Throws a {@link DOMException} if the text is not well formed. */
  public static Document parse(String text) {
    return XmlDocument.parse(text);
  }

  /** Removes all texts within the node that are only white space. CDATA sections stay. */
  public static void removeWhitespace(Node root) {
    Node child = root.getFirstChild();
    while (child != null) {
      Node next = child.getNextSibling();
      if (child.getNodeType() == Node.TEXT_NODE && child.getNodeValue().trim().isEmpty()) {
        root.removeChild(child);
      } else {
        removeWhitespace(child);
      }
      child = next;
    }
  }

  /** True in every current browser. */
  public static boolean supportsCDATASection() {
    return true;
  }
}
