package com.google.gwt.user.client.ui;

/** Hears of keys. Going down and up, a key is known by its code; a press gives the character that it types. */
public interface KeyboardListener extends java.util.EventListener {
  int KEY_BACKSPACE = 8;
  int KEY_TAB = 9;
  int KEY_ENTER = 13;
  int KEY_SHIFT = 16;
  int KEY_CTRL = 17;
  int KEY_ALT = 18;
  int KEY_ESCAPE = 27;
  int KEY_PAGEUP = 33;
  int KEY_PAGEDOWN = 34;
  int KEY_END = 35;
  int KEY_HOME = 36;
  int KEY_LEFT = 37;
  int KEY_UP = 38;
  int KEY_RIGHT = 39;
  int KEY_DOWN = 40;
  int KEY_DELETE = 46;

  int MODIFIER_SHIFT = 1;
  int MODIFIER_CTRL = 2;
  int MODIFIER_ALT = 4;
  int MODIFIER_META = 8;

  void onKeyDown(Widget sender, char key, int modifiers);

  void onKeyPress(Widget sender, char character, int modifiers);

  void onKeyUp(Widget sender, char key, int modifiers);
}
