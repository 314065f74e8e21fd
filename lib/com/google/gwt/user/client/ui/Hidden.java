package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import java.util.Objects;

/** A value that a form sends without showing it. */
public class Hidden extends Widget implements HasName {
  public Hidden() {
    setElement(DOM.createElement("input"));
    DOM.setElementProperty(getElement(), "type", "hidden");
  }

  public Hidden(String field) {
    this();
    setName(field);
  }

  public Hidden(String field, String content) {
    this(field);
    setValue(content);
  }

  @Override
  public String getName() {
    return DOM.getElementProperty(getElement(), "name");
  }

  /** Must not be null or empty. */
  @Override
  public void setName(String field) {
    if (Objects.requireNonNull(field).isEmpty()) {
      throw new IllegalArgumentException("A hidden field needs a name");
    }
    DOM.setElementProperty(getElement(), "name", field);
  }

  public String getValue() {
    return DOM.getElementProperty(getElement(), "value");
  }

  public void setValue(String content) {
    DOM.setElementProperty(getElement(), "value", content);
  }

  public String getDefaultValue() {
    return DOM.getElementProperty(getElement(), "defaultValue");
  }

  public void setDefaultValue(String content) {
    DOM.setElementProperty(getElement(), "defaultValue", content);
  }

  public String getID() {
    return DOM.getElementProperty(getElement(), "id");
  }

  public void setID(String identifier) {
    DOM.setElementProperty(getElement(), "id", identifier);
  }
}
