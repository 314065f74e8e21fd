package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import java.util.Iterator;
import java.util.Objects;

/** A panel with any number of children, in order. */
public abstract class ComplexPanel extends Panel implements IndexedPanel {
  private final WidgetCollection children = new WidgetCollection(this);

  protected WidgetCollection getChildren() {
    return children;
  }

  @Override
  public Iterator<Widget> iterator() {
    return getChildren().iterator();
  }

  @Override
  public int getWidgetCount() {
    return getChildren().size();
  }

  @Override
  public Widget getWidget(int position) {
    return getChildren().get(position);
  }

  @Override
  public int getWidgetIndex(Widget widget) {
    return getChildren().indexOf(widget);
  }

  /** Adds a last child, whose element is appended to the container. */
  protected void add(Widget widget, Element container) {
    widget.removeFromParent();
    getChildren().add(widget);
    DOM.appendChild(container, widget.getElement());
    adopt(widget);
  }

  /** Inserts a child, whose element is appended to the container. */
  protected void insert(Widget widget, Element container, int position) {
    insert(widget, Objects.requireNonNull(container), position, false);
  }

  /** Inserts a child. Its element goes to the same position in the container if {@code inPlace}, or else to the end. */
  protected void insert(Widget widget, Element container, int position, boolean inPlace) {
    int index = adjustIndex(widget, position);
    widget.removeFromParent();
    getChildren().insert(widget, index);
    DOM.insertChild(container, widget.getElement(), inPlace ? index : -1);
    adopt(widget);
  }

  @Override
  public boolean remove(int position) {
    return remove(getWidget(position));
  }

  @Override
  public boolean remove(Widget widget) {
    boolean isChild = widget != null && widget.getParent() == this;
    if (isChild) {
      orphan(widget);
      unlink(widget.getElement());
      getChildren().remove(widget);
    }
    return isChild;
  }

  /** Checks a position to insert at, and corrects it for the gap that the widget leaves if it is a child already. */
  protected int adjustIndex(Widget widget, int position) {
    checkIndexBoundsForInsertion(position);
    return widget.getParent() == this && getWidgetIndex(widget) < position ? position - 1 : position;
  }

  protected void checkIndexBoundsForAccess(int position) {
    WidgetCollection.checkIndex(position, getWidgetCount());
  }

  protected void checkIndexBoundsForInsertion(int position) {
    WidgetCollection.checkIndex(position, getWidgetCount() + 1);
  }
}
