package com.google.gwt.user.client.impl;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.Random;
import com.google.gwt.user.client.ui.KeyboardListener;

/** Roles, states and focus, for assistive devices and the keyboard. */
public final class Aria {
  private static int ids;
  private static String idPrefix;

  private Aria() {}

  /** Sets the role, and returns the element. */
  public static Element role(Element element, String role) {
    DOM.setElementAttribute(element, "role", role);
    return element;
  }

  /** Sets {@code aria-name}, or with null removes it. */
  public static void set(Element element, String name, String value) {
    if (value == null) {
      DOM.removeElementAttribute(element, "aria-" + name);
    } else {
      DOM.setElementAttribute(element, "aria-" + name, value);
    }
  }

  public static void set(Element element, String name, boolean value) {
    set(element, name, String.valueOf(value));
  }

  /** Makes {@code aria-name} point to another element, or with null removes it. */
  public static void refer(Element element, String name, Element other) {
    set(element, name, other == null ? null : id(other));
  }

  /** The element's id. If it has none, it is given one that no other module on the page will choose. */
  public static String id(Element element) {
    if (DOM.getElementProperty(element, "id").isEmpty()) {
      if (idPrefix == null) {
        idPrefix = "gwt-" + Random.nextInt(Integer.MAX_VALUE) + "-";
      }
      DOM.setElementProperty(element, "id", idPrefix + ++ids);
    }
    return DOM.getElementProperty(element, "id");
  }

  public static native Element focused() /*-{
    return $doc.activeElement;
  }-*/;

  /** Moves the focus without scrolling. */
  public static native void focus(Element element) /*-{
    element.focus({preventScroll: true});
  }-*/;

  public static native boolean isRightToLeft(Element element) /*-{
    return $wnd.getComputedStyle(element).direction == "rtl";
  }-*/;

  /** The key of an event, with left and right exchanged in right-to-left text; 0 if Alt, Ctrl or Meta is held. */
  public static int navigationKey(Event event, Element widget) {
    if (DOM.eventGetAltKey(event) || DOM.eventGetCtrlKey(event) || DOM.eventGetMetaKey(event)) {
      return 0;
    }
    int key = DOM.eventGetKeyCode(event);
    boolean sideways = key == KeyboardListener.KEY_LEFT || key == KeyboardListener.KEY_RIGHT;
    return sideways && isRightToLeft(widget) ? KeyboardListener.KEY_LEFT + KeyboardListener.KEY_RIGHT - key : key;
  }

  /** Lets Tab reach an element, and Enter and Space click it. */
  public static native void clickByKeyboard(Element element) /*-{
    if (element.hasAttribute("tabindex")) {
      return;
    }
    @Aria::tabStop(*)(element);
    // A button's content is read as one label, which would hide any markup in it.
    if (!element.hasAttribute("role") && !element.firstElementChild) {
      element.setAttribute("role", "button");
    }
    element.addEventListener("keydown", function (event) {
      if (event.target == element && (event.key == "Enter" || event.key == " ")) {
        event.preventDefault();
        element.click();
      }
    });
  }-*/;

  /** Lets Tab reach an element. A mouse press still focuses what it did before. */
  public static native void tabStop(Element element) /*-{
    if (!element.hasAttribute("tabindex")) {
      element.tabIndex = 0;
    }
    element.addEventListener("mousedown", function () {
      var index = element.getAttribute("tabindex");
      if (index != null && element.getAttribute("role") != "tab") {
        element.removeAttribute("tabindex");
        $wnd.setTimeout(function () {
          element.setAttribute("tabindex", index);
        });
      }
    });
  }-*/;

  /** Given a press of Tab, wraps the focus around where it would leave the container. Says whether it did. */
  public static native boolean wrapFocus(Element container, Event tab) /*-{
    var stops = Array.from(container.querySelectorAll("*")).filter(function (element) {
      var isAnchor = element.localName == "a" && !element.hasAttribute("href") && !element.hasAttribute("tabindex");
      return element.tabIndex >= 0 && !isAnchor && !element.matches(":disabled") && element.getClientRects().length > 0;
    });
    if (tab.shiftKey) {
      stops.reverse();
    }
    var active = $doc.activeElement;
    var last = stops[stops.length - 1];
    // Tab visits one radio button of a group.
    var atEnd = active == last || last && last.type == "radio" && active.type == "radio" && active.name == last.name;
    if (!atEnd && active != container && container.contains(active)) {
      return false;
    }
    (stops[0] || container).focus();
    return true;
  }-*/;
}
