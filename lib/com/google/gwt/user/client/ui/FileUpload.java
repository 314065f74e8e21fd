package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Lets the user choose a file, which a multipart {@link FormPanel} sends. Style: {@code gwt-FileUpload}. */
public class FileUpload extends Widget implements HasName {
  public FileUpload() {
    Element input = DOM.createElement("input");
    DOM.setElementProperty(input, "type", "file");
    setElement(input);
    setStyleName("gwt-FileUpload");
  }

  @Override
  public String getName() {
    return DOM.getElementProperty(getElement(), "name");
  }

  @Override
  public void setName(String name) {
    DOM.setElementProperty(getElement(), "name", name);
  }

  /** "" if none is chosen. Browsers put a false folder before the name. */
  public String getFilename() {
    return DOM.getElementProperty(getElement(), "value");
  }
}
