package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import java.util.Iterator;

/** A panel with at most one child. */
public class SimplePanel extends Panel {
  private Widget child;

  public SimplePanel() {
    this(DOM.createDiv());
  }

  protected SimplePanel(Element element) {
    setElement(element);
  }

  /** The element that holds the child's. */
  protected Element getContainerElement() {
    return getElement();
  }

  public Widget getWidget() {
    return child;
  }

  /** Replaces the child. Null only removes it. */
  public void setWidget(Widget replacement) {
    if (replacement == child) {
      return;
    }
    if (replacement != null) {
      replacement.removeFromParent();
    }
    if (child != null) {
      remove(child);
    }
    child = replacement;
    if (child != null) {
      DOM.appendChild(getContainerElement(), child.getElement());
      adopt(child);
    }
  }

  /** Throws if there is a child already. */
  @Override
  public void add(Widget only) {
    if (getWidget() != null) {
      throw new IllegalStateException("This panel holds one widget, and has one");
    }
    setWidget(only);
  }

  @Override
  public boolean remove(Widget widget) {
    if (widget == null || widget != child) {
      return false;
    }
    orphan(widget);
    unlink(widget.getElement());
    child = null;
    return true;
  }

  @Override
  public Iterator<Widget> iterator() {
    return ChildIterator.over(this, child, null);
  }
}
