package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import java.util.ArrayList;

/** Calls each {@link KeyboardListener} that it holds when the event begins. */
public class KeyboardListenerCollection extends ArrayList<KeyboardListener> {
  public void fireKeyDown(Widget sender, char key, int modifiers) {
    for (KeyboardListener each : new ArrayList<>(this)) {
      each.onKeyDown(sender, key, modifiers);
    }
  }

  public void fireKeyPress(Widget sender, char key, int modifiers) {
    for (KeyboardListener each : new ArrayList<>(this)) {
      each.onKeyPress(sender, key, modifiers);
    }
  }

  public void fireKeyUp(Widget sender, char key, int modifiers) {
    for (KeyboardListener each : new ArrayList<>(this)) {
      each.onKeyUp(sender, key, modifiers);
    }
  }

  /** The {@code MODIFIER} bits of {@link KeyboardListener} for the keys that are held. */
  public static int getKeyboardModifiers(Event event) {
    int held = DOM.eventGetShiftKey(event) ? KeyboardListener.MODIFIER_SHIFT : 0;
    held |= DOM.eventGetCtrlKey(event) ? KeyboardListener.MODIFIER_CTRL : 0;
    held |= DOM.eventGetAltKey(event) ? KeyboardListener.MODIFIER_ALT : 0;
    held |= DOM.eventGetMetaKey(event) ? KeyboardListener.MODIFIER_META : 0;
    return held;
  }

  /** Ignores other kinds of event. */
  public void fireKeyboardEvent(Widget sender, Event event) {
    char key = (char) DOM.eventGetKeyCode(event);
    switch (DOM.eventGetType(event)) {
      case Event.ONKEYDOWN -> fireKeyDown(sender, key, getKeyboardModifiers(event));
      case Event.ONKEYPRESS -> fireKeyPress(sender, key, getKeyboardModifiers(event));
      case Event.ONKEYUP -> fireKeyUp(sender, key, getKeyboardModifiers(event));
    }
  }
}
