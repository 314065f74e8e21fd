package com.google.gwt.user.client.impl;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.EventListener;
import com.google.gwt.user.client.EventPreview;

/** Routes the browser's events to listeners: sinking, preview and mouse capture. */
public final class Events {
  private static JavaScriptObject names;
  private static JavaScriptObject dispatcher;
  private static NativeList<EventPreview> previews;
  private static Element captured;
  private static Event current;

  private Events() {}

  /** The event that is being previewed or delivered, or null. */
  public static Event current() {
    return current;
  }

  public static Element captured() {
    return captured;
  }

  /** The event names, each at the position of its bit in {@link Event}. */
  private static native JavaScriptObject names() /*-{
    return @Events::names || (@Events::names = (
      "click dblclick mousedown mouseup mouseover mouseout mousemove keydown keypress keyup " +
      "change focus blur losecapture scroll load error wheel").split(" "));
  }-*/;

  public static native int typeOf(Event event) /*-{
    var bit = @Events::names()().indexOf(event.type);
    return bit < 0 ? -1 : 1 << bit;
  }-*/;

  /** The one function that this module registers on elements. It also tells our listeners from another module's. */
  private static native JavaScriptObject dispatcher() /*-{
    return @Events::dispatcher || (@Events::dispatcher = $entry(function (event) {
      @Events::deliver(*)(event, this);
    }));
  }-*/;

  public static native void sink(Element element, int bits) /*-{
    var changed = bits ^ element.__eventBits;
    element.__eventBits = bits;
    @Events::names()().forEach(function (name, bit) {
      if (changed >> bit & 1) {
        element[bits >> bit & 1 ? "addEventListener" : "removeEventListener"](name, @Events::dispatcher()());
      }
    });
  }-*/;

  public static native void setListener(Element element, EventListener listener) /*-{
    element.__listener = listener;
    element.__dispatcher = listener && @Events::dispatcher()();
  }-*/;

  private static native EventListener nearestListener(Element element) /*-{
    while (element && element.__dispatcher != @Events::dispatcher()()) {
      element = element.parentNode;
    }
    return element && element.__listener;
  }-*/;

  /** Gives an event to the listener of the element, or of its nearest ancestor that has one. */
  public static void deliver(Event event, Element element) {
    EventListener listener = nearestListener(element);
    Event outer = current;
    current = event;
    try {
      if (listener != null) {
        listener.onBrowserEvent(event);
      }
    } finally {
      current = outer;
    }
  }

  public static void addPreview(EventPreview preview) {
    intercept();
    previews.add(preview);
  }

  public static void removePreview(EventPreview preview) {
    if (previews != null) {
      previews.remove(preview);
    }
  }

  public static void capture(Element element) {
    intercept();
    captured = element;
  }

  public static void release(Element element) {
    if (captured == element) {
      captured = null;
    }
  }

  /** Starts to watch the whole window, which a module without previews or capture never does. */
  private static void intercept() {
    if (previews == null) {
      previews = NativeList.create();
      watchWindow();
    }
  }

  private static native void watchWindow() /*-{
    var watcher = $entry(@Events::onWindowEvent(*));
    "click dblclick mousedown mouseup mousemove wheel keydown keypress keyup".split(" ").forEach(function (name) {
      $wnd.addEventListener(name, watcher, {capture: true, passive: false});
    });
    $wnd.addEventListener("blur", $entry(function () {
      @Events::loseCapture(*)(new $wnd.Event("losecapture"));
    }));
  }-*/;

  private static void onWindowEvent(Event event) {
    if (!allows(event)) {
      DOM.eventCancelBubble(event, true);
      DOM.eventPreventDefault(event);
    } else if (captured != null && (typeOf(event) & Event.KEYEVENTS) == 0 && nearestListener(captured) != null) {
      DOM.eventCancelBubble(event, true);
      deliver(event, captured);
    }
  }

  private static boolean allows(Event event) {
    EventPreview newest = previews.get(previews.size() - 1);
    Event outer = current;
    current = event;
    try {
      return newest == null || newest.onEventPreview(event);
    } finally {
      current = outer;
    }
  }

  private static void loseCapture(Event event) {
    Element loser = captured;
    captured = null;
    if (loser != null) {
      deliver(event, loser);
    }
  }

  /** Listens for an event that {@link Event} has no bit for. The listener lives as long as the element. */
  public static native void listen(Element element, String name, EventListener listener) /*-{
    element.addEventListener(name, $entry(function (event) {
      listener.@com.google.gwt.user.client.EventListener::onBrowserEvent(*)(event);
    }));
  }-*/;

  /** Runs an action on each such event of the window. */
  public static native void listenToWindow(String name, Command action) /*-{
    $wnd.addEventListener(name, $entry(function () {
      action.@com.google.gwt.user.client.Command::execute()();
    }));
  }-*/;

  public static native boolean isPrevented(Event event) /*-{
    return event.defaultPrevented;
  }-*/;

  /** Whether a click came from a script or an assistive device, and not from a pointer. */
  public static native boolean isVirtualClick(Event event) /*-{
    return event.detail === 0;
  }-*/;

  /** Makes a finger or a pen on a drag handle raise the mouse events that a mouse would. */
  public static native void dragByTouch(Element handle) /*-{
    handle.style.touchAction = "none";
    var translations = {
      pointerdown: "mousedown",
      pointermove: "mousemove",
      pointerup: "mouseup",
      pointercancel: "mouseup"
    };
    Object.keys(translations).forEach(function (name) {
      handle.addEventListener(name, function (event) {
        if (event.pointerType != "mouse" && event.isPrimary) {
          // Without this, the browser would follow a tap with mouse events of its own.
          event.preventDefault();
          event.target.dispatchEvent(new $wnd.MouseEvent(translations[name], event));
        }
      });
    });
  }-*/;
}
