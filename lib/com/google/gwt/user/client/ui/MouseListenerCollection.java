package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import java.util.ArrayList;

/** Calls each {@link MouseListener} that it holds when the event begins. */
public class MouseListenerCollection extends ArrayList<MouseListener> {
  public void fireMouseEnter(Widget sender) {
    for (MouseListener each : new ArrayList<>(this)) {
      each.onMouseEnter(sender);
    }
  }

  public void fireMouseLeave(Widget sender) {
    for (MouseListener each : new ArrayList<>(this)) {
      each.onMouseLeave(sender);
    }
  }

  public void fireMouseDown(Widget sender, int x, int y) {
    for (MouseListener each : new ArrayList<>(this)) {
      each.onMouseDown(sender, x, y);
    }
  }

  public void fireMouseMove(Widget sender, int x, int y) {
    for (MouseListener each : new ArrayList<>(this)) {
      each.onMouseMove(sender, x, y);
    }
  }

  public void fireMouseUp(Widget sender, int x, int y) {
    for (MouseListener each : new ArrayList<>(this)) {
      each.onMouseUp(sender, x, y);
    }
  }

  /** Ignores other kinds of event, and moves between the parts of the sender. */
  public void fireMouseEvent(Widget sender, Event event) {
    Element box = sender.getElement();
    switch (DOM.eventGetType(event)) {
      case Event.ONMOUSEDOWN -> fireMouseDown(sender, x(box, event), y(box, event));
      case Event.ONMOUSEMOVE -> fireMouseMove(sender, x(box, event), y(box, event));
      case Event.ONMOUSEUP -> fireMouseUp(sender, x(box, event), y(box, event));
      case Event.ONMOUSEOVER -> {
        if (!DOM.isOrHasChild(box, DOM.eventGetFromElement(event))) {
          fireMouseEnter(sender);
        }
      }
      case Event.ONMOUSEOUT -> {
        if (!DOM.isOrHasChild(box, DOM.eventGetToElement(event))) {
          fireMouseLeave(sender);
        }
      }
    }
  }

  /** An event from the document in a frame counts from the frame's corner already. */
  private static native int x(Element box, Event event) /*-{
    var origin = event.view && event.view == box.contentWindow ? 0 : box.getBoundingClientRect().left;
    return Math.round(event.clientX - origin + box.scrollLeft);
  }-*/;

  private static native int y(Element box, Event event) /*-{
    var origin = event.view && event.view == box.contentWindow ? 0 : box.getBoundingClientRect().top;
    return Math.round(event.clientY - origin + box.scrollTop);
  }-*/;
}
