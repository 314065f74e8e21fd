package com.google.gwt.user.client;

import com.google.gwt.core.client.JavaScriptObject;

/** An event of the browser, to be used with {@link DOM}. The {@code ON} constants are bits, which can be combined. */
public final class Event extends JavaScriptObject {
  public static final int ONCLICK = 1;
  public static final int ONDBLCLICK = 1 << 1;
  public static final int ONMOUSEDOWN = 1 << 2;
  public static final int ONMOUSEUP = 1 << 3;
  public static final int ONMOUSEOVER = 1 << 4;
  public static final int ONMOUSEOUT = 1 << 5;
  public static final int ONMOUSEMOVE = 1 << 6;
  public static final int ONKEYDOWN = 1 << 7;
  public static final int ONKEYPRESS = 1 << 8;
  public static final int ONKEYUP = 1 << 9;
  public static final int ONCHANGE = 1 << 10;
  public static final int ONFOCUS = 1 << 11;
  public static final int ONBLUR = 1 << 12;
  public static final int ONLOSECAPTURE = 1 << 13;
  public static final int ONSCROLL = 1 << 14;
  public static final int ONLOAD = 1 << 15;
  public static final int ONERROR = 1 << 16;
  public static final int ONMOUSEWHEEL = 1 << 17;

  public static final int MOUSEEVENTS = ONMOUSEDOWN | ONMOUSEUP | ONMOUSEOVER | ONMOUSEOUT | ONMOUSEMOVE;
  public static final int KEYEVENTS = ONKEYDOWN | ONKEYPRESS | ONKEYUP;
  public static final int FOCUSEVENTS = ONFOCUS | ONBLUR;

  public static final int BUTTON_LEFT = 1;
  public static final int BUTTON_RIGHT = 2;
  public static final int BUTTON_MIDDLE = 4;

  /** What {@link DOM} answers when an event has no such value. */
  public static final int UNDEFINED = -1;

  protected Event() {}
}
