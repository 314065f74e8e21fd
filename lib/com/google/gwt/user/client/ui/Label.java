package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;

/** Text, which is never read as HTML. Style: {@code gwt-Label}. */
public class Label extends Widget
    implements SourcesClickEvents, SourcesMouseEvents, SourcesMouseWheelEvents,
        HasHorizontalAlignment, HasText, HasWordWrap {
  private final Listeners listeners = new Listeners();
  private HorizontalAlignmentConstant alignment;

  public Label() {
    setElement(DOM.createDiv());
    setStyleName("gwt-Label");
    sinkEvents(Event.MOUSEEVENTS | Event.ONMOUSEWHEEL | Event.ONCLICK);
  }

  public Label(String text) {
    this();
    setText(text);
  }

  public Label(String text, boolean wraps) {
    this(text);
    setWordWrap(wraps);
  }

  @Override
  public String getText() {
    return DOM.getInnerText(getElement());
  }

  @Override
  public void setText(String text) {
    DOM.setInnerText(getElement(), text);
  }

  @Override
  public boolean getWordWrap() {
    return !"nowrap".equals(DOM.getStyleAttribute(getElement(), "whiteSpace"));
  }

  @Override
  public void setWordWrap(boolean wraps) {
    DOM.setStyleAttribute(getElement(), "whiteSpace", wraps ? "normal" : "nowrap");
  }

  /** Null until one is set. */
  @Override
  public HorizontalAlignmentConstant getHorizontalAlignment() {
    return alignment;
  }

  @Override
  public void setHorizontalAlignment(HorizontalAlignmentConstant alignment) {
    this.alignment = alignment;
    DOM.setStyleAttribute(getElement(), "textAlign", alignment.getTextAlignString());
  }

  @Override
  public void onBrowserEvent(Event event) {
    listeners.fire(this, event);
  }

  /** Also lets the keyboard reach and click the widget. */
  @Override
  public void addClickListener(ClickListener listener) {
    Aria.clickByKeyboard(getElement());
    listeners.clicks().add(listener);
  }

  @Override
  public void removeClickListener(ClickListener listener) {
    listeners.clicks().remove(listener);
  }

  @Override
  public void addMouseListener(MouseListener listener) {
    listeners.mouse().add(listener);
  }

  @Override
  public void removeMouseListener(MouseListener listener) {
    listeners.mouse().remove(listener);
  }

  @Override
  public void addMouseWheelListener(MouseWheelListener listener) {
    listeners.wheel().add(listener);
  }

  @Override
  public void removeMouseWheelListener(MouseWheelListener listener) {
    listeners.wheel().remove(listener);
  }
}
