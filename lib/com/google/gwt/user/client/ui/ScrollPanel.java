package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;

/** Scrolls a child that is larger than the panel. */
public class ScrollPanel extends SimplePanel implements SourcesScrollEvents {
  private final ScrollListenerCollection listeners = new ScrollListenerCollection();

  public ScrollPanel() {
    sinkEvents(Event.ONSCROLL);
    setAlwaysShowScrollBars(false);
  }

  public ScrollPanel(Widget content) {
    this();
    setWidget(content);
  }

  public void setAlwaysShowScrollBars(boolean always) {
    DOM.setStyleAttribute(getElement(), "overflow", always ? "scroll" : "auto");
  }

  public int getScrollPosition() {
    return DOM.getElementPropertyInt(getElement(), "scrollTop");
  }

  public void setScrollPosition(int pixels) {
    DOM.setElementPropertyInt(getElement(), "scrollTop", pixels);
  }

  public int getHorizontalScrollPosition() {
    return DOM.getElementPropertyInt(getElement(), "scrollLeft");
  }

  public void setHorizontalScrollPosition(int pixels) {
    DOM.setElementPropertyInt(getElement(), "scrollLeft", pixels);
  }

  /** Scrolls until the top of something in the panel is at half height. */
  public void ensureVisible(UIObject inner) {
    setScrollPosition(getScrollPosition() + inner.getAbsoluteTop() - getAbsoluteTop() - getOffsetHeight() / 2);
  }

  @Override
  public void onBrowserEvent(Event event) {
    if (Event.ONSCROLL == DOM.eventGetType(event)) {
      listeners.fireScroll(this, getHorizontalScrollPosition(), getScrollPosition());
    }
  }

  @Override
  public void addScrollListener(ScrollListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeScrollListener(ScrollListener listener) {
    listeners.remove(listener);
  }
}
