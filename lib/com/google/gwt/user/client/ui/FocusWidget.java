package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.ui.impl.FocusImpl;

/** A widget that takes the keyboard's focus, and reports clicks, keys and focus. */
public abstract class FocusWidget extends Widget implements SourcesClickEvents, SourcesFocusEvents, HasFocus {
  final Listeners standardListeners = new Listeners();

  /** The subclass must call {@link #setElement}. */
  protected FocusWidget() {}

  protected FocusWidget(Element element) {
    setElement(element);
  }

  protected static FocusImpl getFocusImpl() {
    return FocusImpl.getFocusImplForWidget();
  }

  @Override
  protected void setElement(Element element) {
    super.setElement(element);
    sinkEvents(Event.KEYEVENTS | Event.FOCUSEVENTS | Event.ONCLICK);
  }

  /** The element that takes the focus and can be disabled. */
  Element controlElement() {
    return getElement();
  }

  @Override
  public void onBrowserEvent(Event event) {
    standardListeners.fire(this, event);
  }

  public boolean isEnabled() {
    return !DOM.getElementPropertyBoolean(controlElement(), "disabled");
  }

  public void setEnabled(boolean enabled) {
    DOM.setElementPropertyBoolean(controlElement(), "disabled", !enabled);
  }

  @Override
  public int getTabIndex() {
    return getFocusImpl().getTabIndex(controlElement());
  }

  @Override
  public void setTabIndex(int position) {
    getFocusImpl().setTabIndex(controlElement(), position);
  }

  @Override
  public void setAccessKey(char letter) {
    getFocusImpl().setAccessKey(controlElement(), letter);
  }

  @Override
  public void setFocus(boolean takes) {
    if (takes) {
      getFocusImpl().focus(controlElement());
    } else {
      getFocusImpl().blur(controlElement());
    }
  }

  @Override
  public void addClickListener(ClickListener listener) {
    standardListeners.clicks().add(listener);
  }

  @Override
  public void removeClickListener(ClickListener listener) {
    standardListeners.clicks().remove(listener);
  }

  @Override
  public void addFocusListener(FocusListener listener) {
    standardListeners.focus().add(listener);
  }

  @Override
  public void removeFocusListener(FocusListener listener) {
    standardListeners.focus().remove(listener);
  }

  @Override
  public void addKeyboardListener(KeyboardListener listener) {
    standardListeners.keys().add(listener);
  }

  @Override
  public void removeKeyboardListener(KeyboardListener listener) {
    standardListeners.keys().remove(listener);
  }
}
