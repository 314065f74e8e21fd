package com.google.gwt.user.client;

import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.impl.NativeList;

/** The browser window that holds the host page. */
public class Window {
  private static NativeList<WindowCloseListener> closeListeners;
  private static NativeList<WindowResizeListener> resizeListeners;

  private Window() {}

  public static void addWindowCloseListener(WindowCloseListener listener) {
    if (closeListeners == null) {
      closeListeners = NativeList.create();
      watchUnload();
      Events.listenToWindow("pagehide", Window::fireClosed);
    }
    closeListeners.add(listener);
  }

  public static void removeWindowCloseListener(WindowCloseListener listener) {
    if (closeListeners != null) {
      closeListeners.remove(listener);
    }
  }

  public static void addWindowResizeListener(WindowResizeListener listener) {
    if (resizeListeners == null) {
      resizeListeners = NativeList.create();
      Events.listenToWindow("resize", Window::fireResized);
    }
    resizeListeners.add(listener);
  }

  public static void removeWindowResizeListener(WindowResizeListener listener) {
    if (resizeListeners != null) {
      resizeListeners.remove(listener);
    }
  }

  public static native void alert(String message) /*-{
    $wnd.alert(message);
  }-*/;

  /** Whether the user agreed. */
  public static native boolean confirm(String question) /*-{
    return $wnd.confirm(question);
  }-*/;

  /** Null if the user canceled. */
  public static native String prompt(String question, String proposal) /*-{
    return $wnd.prompt(question, proposal || "");
  }-*/;

  public static native void open(String url, String name, String features) /*-{
    $wnd.open(url, name || "", features || "");
  }-*/;

  /** The width of what can be seen of the page, without scroll bars. */
  public static int getClientWidth() {
    return DOM.windowGetClientWidth();
  }

  /** The height of what can be seen of the page, without scroll bars. */
  public static int getClientHeight() {
    return DOM.windowGetClientHeight();
  }

  public static native int getScrollLeft() /*-{
    return Math.round($wnd.scrollX);
  }-*/;

  public static native int getScrollTop() /*-{
    return Math.round($wnd.scrollY);
  }-*/;

  public static native void enableScrolling(boolean enabled) /*-{
    $doc.body.style.overflow = enabled ? "" : "hidden";
  }-*/;

  /** Sets the margin of the body, in CSS units. */
  public static native void setMargin(String margin) /*-{
    $doc.body.style.margin = margin;
  }-*/;

  public static native String getTitle() /*-{
    return $doc.title;
  }-*/;

  public static native void setTitle(String text) /*-{
    $doc.title = text;
  }-*/;

  private static native void watchUnload() /*-{
    $wnd.addEventListener("beforeunload", $entry(function (event) {
      if (@Window::fireClosing()()) {
        event.preventDefault();
      }
    }));
  }-*/;

  private static boolean fireClosing() {
    boolean asks = false;
    NativeList<WindowCloseListener> told = closeListeners.copy();
    for (int i = 0; i < told.size(); i++) {
      asks |= told.get(i).onWindowClosing() != null;
    }
    return asks;
  }

  private static void fireClosed() {
    NativeList<WindowCloseListener> told = closeListeners.copy();
    for (int i = 0; i < told.size(); i++) {
      told.get(i).onWindowClosed();
    }
  }

  private static void fireResized() {
    NativeList<WindowResizeListener> told = resizeListeners.copy();
    for (int i = 0; i < told.size(); i++) {
      told.get(i).onWindowResized(getClientWidth(), getClientHeight());
    }
  }
}
