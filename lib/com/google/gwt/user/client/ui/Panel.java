package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import java.util.Iterator;

/**
 * A widget that holds others. To add a child, a subclass removes it from its parent, records it, inserts its element
 * and calls {@link #adopt(Widget)}. To remove one it calls {@link #orphan}, and then undoes the rest.
 */
public abstract class Panel extends Widget implements HasWidgets {
  /** Throws, unless a subclass knows where to put the child. */
  @Override
  public void add(Widget child) {
    throw new UnsupportedOperationException("This panel must be told where to add");
  }

  @Override
  public abstract boolean remove(Widget child);

  @Override
  public void clear() {
    for (Iterator<Widget> children = iterator(); children.hasNext();) {
      children.next();
      children.remove();
    }
  }

  /** Becomes the child's parent, and attaches it if this panel is attached. */
  protected final void adopt(Widget child) {
    child.joinParent(this);
  }

  /** Detaches the child, and stops being its parent. */
  protected final void orphan(Widget child) {
    child.leaveParent();
  }

  /** Takes the child from its parent, appends its element to the container unless that is null, and adopts it. */
  protected void adopt(Widget child, Element container) {
    child.removeFromParent();
    if (container != null) {
      DOM.appendChild(container, child.getElement());
    }
    adopt(child);
  }

  /** Orphans the child, and removes its element. */
  protected void disown(Widget child) {
    if (child.getParent() != this) {
      throw new IllegalArgumentException("The widget is not in this panel");
    }
    orphan(child);
    unlink(child.getElement());
  }

  /** Takes an element out of whatever holds it. */
  static native void unlink(Element element) /*-{
    element.remove();
  }-*/;

  @Override
  protected void doAttachChildren() {
    for (Widget child : this) {
      // The onLoad of an earlier child may have added this one, which attached it.
      if (!child.isAttached()) {
        child.onAttach();
      }
    }
  }

  @Override
  protected void doDetachChildren() {
    for (Widget child : this) {
      if (child.isAttached()) {
        child.onDetach();
      }
    }
  }
}
