package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Puts its children at given pixel positions, where they may overlap. It does not grow to hold them. */
public class AbsolutePanel extends ComplexPanel {
  public AbsolutePanel() {
    this(DOM.createDiv());
    DOM.setStyleAttribute(getElement(), "overflow", "hidden");
    DOM.setStyleAttribute(getElement(), "position", "relative");
  }

  AbsolutePanel(Element element) {
    setElement(element);
  }

  /** Adds a child in the normal flow. */
  @Override
  public void add(Widget child) {
    add(child, getElement());
  }

  /** The position (-1, -1) stands for the normal flow. */
  public void add(Widget child, int left, int top) {
    child.removeFromParent();
    place(child, left, top);
    add(child);
  }

  /** The position (-1, -1) stands for the normal flow. */
  public void setWidgetPosition(Widget child, int left, int top) {
    place(own(child), left, top);
  }

  public int getWidgetLeft(Widget child) {
    return own(child).getAbsoluteLeft() - getAbsoluteLeft();
  }

  public int getWidgetTop(Widget child) {
    return own(child).getAbsoluteTop() - getAbsoluteTop();
  }

  @Override
  public boolean remove(Widget child) {
    if (!super.remove(child)) {
      return false;
    }
    unplace(child.getElement());
    return true;
  }

  private Widget own(Widget child) {
    if (child.getParent() != this) {
      throw new IllegalArgumentException("The widget is not in this panel");
    }
    return child;
  }

  private static void place(Widget child, int left, int top) {
    Element box = child.getElement();
    if (left == -1 && top == -1) {
      unplace(box);
      return;
    }
    DOM.setStyleAttribute(box, "left", left + "px");
    DOM.setStyleAttribute(box, "top", top + "px");
    DOM.setStyleAttribute(box, "position", "absolute");
  }

  private static native void unplace(Element box) /*-{
    box.style.position = box.style.left = box.style.top = "";
  }-*/;
}
