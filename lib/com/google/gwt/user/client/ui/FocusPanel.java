package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.ui.impl.FocusImpl;

/** Makes any widget take the focus, and report keys and the mouse. Without keyboard listeners, Enter clicks it. */
public class FocusPanel extends SimplePanel
    implements HasFocus, SourcesClickEvents, SourcesMouseEvents, SourcesMouseWheelEvents {
  private final Listeners listeners = new Listeners();

  public FocusPanel() {
    super(FocusImpl.getFocusImplForPanel().createFocusable());
    sinkEvents(Event.ONCLICK | Event.ONMOUSEWHEEL | Event.MOUSEEVENTS | Event.KEYEVENTS | Event.FOCUSEVENTS);
  }

  public FocusPanel(Widget content) {
    this();
    setWidget(content);
  }

  @Override
  public void onBrowserEvent(Event event) {
    listeners.fire(this, event);
    boolean typed = DOM.eventGetType(event) == Event.ONKEYPRESS;
    boolean enter = typed && DOM.eventGetKeyCode(event) == KeyboardListener.KEY_ENTER;
    if (enter && DOM.eventGetTarget(event) == getElement() && !listeners.wantsKeys()) {
      listeners.fireClick(this);
    }
  }

  @Override
  public int getTabIndex() {
    return FocusWidget.getFocusImpl().getTabIndex(getElement());
  }

  @Override
  public void setTabIndex(int position) {
    FocusWidget.getFocusImpl().setTabIndex(getElement(), position);
  }

  @Override
  public void setAccessKey(char letter) {
    FocusWidget.getFocusImpl().setAccessKey(getElement(), letter);
  }

  @Override
  public void setFocus(boolean takes) {
    if (takes) {
      FocusWidget.getFocusImpl().focus(getElement());
    } else {
      FocusWidget.getFocusImpl().blur(getElement());
    }
  }

  @Override
  public void addClickListener(ClickListener listener) {
    listeners.clicks().add(listener);
  }

  @Override
  public void removeClickListener(ClickListener listener) {
    listeners.clicks().remove(listener);
  }

  @Override
  public void addFocusListener(FocusListener listener) {
    listeners.focus().add(listener);
  }

  @Override
  public void removeFocusListener(FocusListener listener) {
    listeners.focus().remove(listener);
  }

  @Override
  public void addKeyboardListener(KeyboardListener listener) {
    listeners.keys().add(listener);
  }

  @Override
  public void removeKeyboardListener(KeyboardListener listener) {
    listeners.keys().remove(listener);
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
