package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.impl.Aria;

/** A box to tick, and its label. Style: {@code gwt-CheckBox}. */
public class CheckBox extends ButtonBase implements HasName {
  private final Element label;
  private Element input;

  public CheckBox() {
    this(DOM.createInputCheck());
    setStyleName("gwt-CheckBox");
  }

  public CheckBox(String caption) {
    this(caption, false);
  }

  public CheckBox(String caption, boolean isHtml) {
    this();
    setCaptionContent(caption, isHtml);
  }

  /** Wraps an {@code input} element. */
  protected CheckBox(Element input) {
    super(DOM.createSpan());
    this.input = input;
    DOM.appendChild(getElement(), input);
    label = Tables.append(getElement(), "label");
    DOM.setElementProperty(label, "htmlFor", Aria.id(input));
    // A click on the label is repeated on the input, so listening on both would report it twice.
    DOM.sinkEvents(input, DOM.getEventsSunk(getElement()));
    DOM.sinkEvents(getElement(), 0);
  }

  final void setCaptionContent(String caption, boolean isHtml) {
    if (isHtml) {
      setHTML(caption);
    } else {
      setText(caption);
    }
  }

  @Override
  Element controlElement() {
    return input;
  }

  public boolean isChecked() {
    return DOM.getElementPropertyBoolean(input, "checked");
  }

  /** Also sets the state that resetting a form returns to. */
  public void setChecked(boolean ticked) {
    DOM.setElementPropertyBoolean(input, "defaultChecked", ticked);
    DOM.setElementPropertyBoolean(input, "checked", ticked);
  }

  @Override
  public String getName() {
    return DOM.getElementProperty(input, "name");
  }

  @Override
  public void setName(String name) {
    DOM.setElementProperty(input, "name", name);
  }

  @Override
  public String getText() {
    return DOM.getInnerText(label);
  }

  @Override
  public void setText(String text) {
    DOM.setInnerText(label, text);
  }

  @Override
  public String getHTML() {
    return DOM.getInnerHTML(label);
  }

  @Override
  public void setHTML(String markup) {
    DOM.setInnerHTML(label, markup);
  }

  /** Exchanges the {@code input} element for another, which takes over its state and events. */
  protected void replaceInputElement(Element replacement) {
    boolean ticked = isChecked();
    DOM.sinkEvents(replacement, DOM.getEventsSunk(input));
    DOM.sinkEvents(input, 0);
    takeOver(input, replacement);
    input = replacement;
    setChecked(ticked);
  }

  private static native void takeOver(Element old, Element replacement) /*-{
    ["id", "accessKey", "tabIndex", "disabled"].forEach(function (name) {
      replacement[name] = old[name];
    });
    old.replaceWith(replacement);
  }-*/;
}
