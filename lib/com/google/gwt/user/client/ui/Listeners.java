package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.NativeList;

/** The listeners that a widget has for the browser's events. A kind that a module never adds costs it no code. */
final class Listeners {
  private final NativeList<ClickListener> clicks = NativeList.create();
  private ChangeListenerCollection changes;
  private FocusListenerCollection focus;
  private KeyboardListenerCollection keys;
  private MouseListenerCollection mouse;
  private MouseWheelListenerCollection wheel;

  NativeList<ClickListener> clicks() {
    return clicks;
  }

  ChangeListenerCollection changes() {
    return changes != null ? changes : (changes = new ChangeListenerCollection());
  }

  FocusListenerCollection focus() {
    return focus != null ? focus : (focus = new FocusListenerCollection());
  }

  KeyboardListenerCollection keys() {
    return keys != null ? keys : (keys = new KeyboardListenerCollection());
  }

  MouseListenerCollection mouse() {
    return mouse != null ? mouse : (mouse = new MouseListenerCollection());
  }

  MouseWheelListenerCollection wheel() {
    return wheel != null ? wheel : (wheel = new MouseWheelListenerCollection());
  }

  boolean wantsKeys() {
    return keys != null && !keys.isEmpty();
  }

  void fireClick(Widget sender) {
    NativeList<ClickListener> told = clicks.copy();
    for (int i = 0; i < told.size(); i++) {
      told.get(i).onClick(sender);
    }
  }

  /** Tells those whom the event concerns. */
  void fire(Widget sender, Event event) {
    int type = DOM.eventGetType(event);
    if (type == Event.ONCLICK) {
      fireClick(sender);
    }
    if (changes != null && type == Event.ONCHANGE) {
      changes.fireChange(sender);
    }
    if (focus != null) {
      focus.fireFocusEvent(sender, event);
    }
    if (keys != null) {
      keys.fireKeyboardEvent(sender, event);
    }
    if (mouse != null) {
      mouse.fireMouseEvent(sender, event);
    }
    if (wheel != null) {
      wheel.fireMouseWheelEvent(sender, event);
    }
  }
}
