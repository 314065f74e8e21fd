package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.EventListener;

/**
 * A part of the user interface that can be put into a panel. It is attached while its chain of parents reaches a
 * {@link RootPanel}, and only then receives events.
 */
public class Widget extends UIObject implements EventListener {
  private Widget parent;
  private boolean attached;

  public Widget getParent() {
    return parent;
  }

  public boolean isAttached() {
    return attached;
  }

  /** Is given the events that the widget has sunk. For subclasses to override. */
  @Override
  public void onBrowserEvent(Event event) {}

  /** Does nothing if the widget has no parent. */
  public void removeFromParent() {
    if (parent instanceof HasWidgets holder) {
      holder.remove(this);
    } else {
      require(parent == null, "The parent is not a HasWidgets");
    }
  }

  /** Starts events, attaches the children and calls {@link #onLoad}. An override must call it. */
  protected void onAttach() {
    require(!isAttached(), "Already attached");
    attached = true;
    DOM.setEventListener(getElement(), this);
    doAttachChildren();
    onLoad();
  }

  /** Calls {@link #onUnload}, detaches the children and stops events. An override must call it. */
  protected void onDetach() {
    require(isAttached(), "Not attached");
    try {
      onUnload();
    } finally {
      doDetachChildren();
      attached = false;
      DOM.setEventListener(getElement(), null);
    }
  }

  /** A widget with children overrides this to call their {@link #onAttach}. */
  protected void doAttachChildren() {}

  /** A widget with children overrides this to call their {@link #onDetach}. */
  protected void doDetachChildren() {}

  /** For subclasses: the widget and its children have just been attached. */
  protected void onLoad() {}

  /** For subclasses: the widget is about to be detached. */
  protected void onUnload() {}

  @Override
  protected void setElement(Element replacement) {
    if (attached) {
      DOM.setEventListener(getElement(), null);
      DOM.setEventListener(replacement, this);
    }
    super.setElement(replacement);
  }

  /** Containers that are not a {@link Panel} call this through JSNI. */
  final void setParent(Widget adopter) {
    if (adopter == null) {
      leaveParent();
    } else {
      joinParent(adopter);
    }
  }

  final void joinParent(Widget adopter) {
    require(parent == null, "Already has a parent");
    parent = adopter;
    if (adopter.isAttached()) {
      onAttach();
    }
  }

  final void leaveParent() {
    if (parent != null && isAttached()) {
      onDetach();
    }
    parent = null;
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalStateException(problem);
    }
  }
}
