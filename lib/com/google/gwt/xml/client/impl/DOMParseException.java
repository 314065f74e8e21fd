package com.google.gwt.xml.client.impl;

import com.google.gwt.xml.client.DOMException;

/** Text is not well-formed XML. */
public class DOMParseException extends DOMException {
  private final String rejected;

  DOMParseException(String rejected, String problem) {
    super(SYNTAX_ERR, "Not well-formed XML: " + problem);
    this.rejected = rejected;
  }

  /** The text that was to be parsed. */
  public String getContents() {
    return rejected;
  }
}
