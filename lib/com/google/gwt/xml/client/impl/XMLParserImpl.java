package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.Document;
import com.google.gwt.xml.client.XMLParser;

/** What {@link XMLParser} does, as methods of an instance. This calls {@code XMLParser}, and not the other way round. */
public class XMLParserImpl {
  private static final XMLParserImpl INSTANCE = new XMLParserImpl();

  public static XMLParserImpl getInstance() {
    return INSTANCE;
  }

  public final Document createDocument() {
    return XMLParser.createDocument();
  }

  public final Document parse(String text) {
    return XMLParser.parse(text);
  }

  public boolean supportsCDATASection() {
    return XMLParser.supportsCDATASection();
  }
}
