package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;
import java.util.Iterator;

/** Two scrolling panes, and between them a splitter that the mouse, a finger or the arrow keys can move. */
abstract class SplitPanel extends Panel {
  private static final int KEY_STEP = 10;

  private final boolean stacked;
  private final Element box;
  private final Element[] panes = new Element[2];
  private final Widget[] contents = new Widget[2];
  private final Element splitter;

  /** The size of the first pane, less the position of the pointer, when the drag began. */
  private int dragOffset;

  SplitPanel(boolean stacked) {
    this.stacked = stacked;
    setElement(DOM.createDiv());
    box = Tables.append(getElement(), "div");
    panes[0] = Tables.append(box, "div");
    splitter = Aria.role(Tables.append(box, "div"), "separator");
    panes[1] = Tables.append(box, "div");
    layOut(box, stacked);
    DOM.setElementPropertyInt(splitter, "tabIndex", 0);
    Aria.set(splitter, "orientation", stacked ? "horizontal" : "vertical");
    Aria.set(splitter, "valuenow", "50");
    Aria.refer(splitter, "controls", panes[0]);
    Events.dragByTouch(splitter);
    sinkEvents(Event.MOUSEEVENTS | Event.ONKEYDOWN);
    setHeight("100%");
    moveSplitter("50%");
  }

  /** The box contains its size, so that what is in the panes does not widen a table around the panel. */
  private static native void layOut(Element box, boolean stacked) /*-{
    var [first, splitter, second] = box.children;
    Object.assign(box.style, {display: "flex", flexDirection: stacked ? "column" : "row", contain: "size"});
    Object.assign(box.style, {position: "relative", width: "100%", height: "100%"});
    Object.assign(first.style, {flex: "0 1 auto", overflow: "auto", position: "relative"});
    Object.assign(splitter.style, {flex: "none", cursor: stacked ? "row-resize" : "col-resize"});
    Object.assign(second.style, {flex: "1 1 0", overflow: "auto", position: "relative"});
  }-*/;

  final Element splitterElement() {
    return splitter;
  }

  static void addThumb(Element holder, AbstractImagePrototype thumb) {
    Element image = thumb.createImage().getElement();
    DOM.setElementAttribute(image, "alt", "");
    DOM.appendChild(holder, image);
  }

  final Widget paneContent(int pane) {
    return contents[pane];
  }

  final void fillPane(int pane, Widget content) {
    if (content == contents[pane]) {
      return;
    }
    if (content != null) {
      content.removeFromParent();
    }
    remove(contents[pane]);
    contents[pane] = content;
    if (content != null) {
      DOM.appendChild(panes[pane], content.getElement());
      adopt(content);
    }
  }

  /** Fills the first empty pane, and throws if there is none. */
  @Override
  public void add(Widget content) {
    if (contents[0] != null && contents[1] != null) {
      throw new IllegalStateException("Both panes are taken");
    }
    fillPane(contents[0] == null ? 0 : 1, content);
  }

  @Override
  public boolean remove(Widget content) {
    if (content == null || content.getParent() != this) {
      return false;
    }
    orphan(content);
    unlink(content.getElement());
    contents[content == contents[0] ? 0 : 1] = null;
    return true;
  }

  @Override
  public Iterator<Widget> iterator() {
    return ChildIterator.over(this, contents[0], contents[1]);
  }

  /** Whether the user is dragging the splitter. */
  public boolean isResizing() {
    return DOM.getCaptureElement() == getElement();
  }

  @Override
  public void onBrowserEvent(Event event) {
    int type = DOM.eventGetType(event);
    boolean onSplitter = DOM.isOrHasChild(splitter, DOM.eventGetTarget(event));
    if (type == Event.ONMOUSEDOWN && onSplitter && DOM.eventGetButton(event) == Event.BUTTON_LEFT) {
      DOM.eventPreventDefault(event);
      dragOffset = extent(panes[0]) - pointer(event);
      setDragging(true);
    } else if (type == Event.ONMOUSEMOVE && isResizing()) {
      moveSplitter(Math.max(0, Math.min(room(), dragOffset + pointer(event))) + "px");
    } else if (type == Event.ONMOUSEUP || type == Event.ONLOSECAPTURE) {
      setDragging(false);
    } else if (type == Event.ONKEYDOWN && onSplitter) {
      followKey(event);
    }
  }

  @Override
  protected void onLoad() {
    reportPosition();
  }

  @Override
  protected void onUnload() {
    setDragging(false);
  }

  private void setDragging(boolean dragging) {
    if (dragging) {
      DOM.setCapture(getElement());
    } else {
      DOM.releaseCapture(getElement());
    }
    // A frame in a pane would swallow the mouse.
    for (Element pane : panes) {
      DOM.setStyleAttribute(pane, "pointerEvents", dragging ? "none" : "");
    }
  }

  private void followKey(Event event) {
    int key = Aria.navigationKey(event, getElement());
    int size = extent(panes[0]);
    if (key == (stacked ? KeyboardListener.KEY_UP : KeyboardListener.KEY_LEFT)) {
      size = Math.max(0, size - KEY_STEP);
    } else if (key == (stacked ? KeyboardListener.KEY_DOWN : KeyboardListener.KEY_RIGHT)) {
      size = Math.min(room(), size + KEY_STEP);
    } else if (key == KeyboardListener.KEY_HOME || key == KeyboardListener.KEY_END) {
      size = key == KeyboardListener.KEY_HOME ? 0 : room();
    } else {
      return;
    }
    DOM.eventPreventDefault(event);
    moveSplitter(size + "px");
  }

  final void moveSplitter(String length) {
    DOM.setStyleAttribute(panes[0], stacked ? "height" : "width", length);
    reportPosition();
  }

  private void reportPosition() {
    if (room() > 0) {
      Aria.set(splitter, "valuenow", "" + extent(panes[0]) * 100 / room());
    }
  }

  private int room() {
    return extent(box) - extent(splitter);
  }

  private int extent(Element element) {
    return DOM.getElementPropertyInt(element, stacked ? "offsetHeight" : "offsetWidth");
  }

  private int pointer(Event event) {
    return stacked ? DOM.eventGetClientY(event) : DOM.eventGetClientX(event) * (Aria.isRightToLeft(box) ? -1 : 1);
  }
}
