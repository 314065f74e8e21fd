package com.google.gwt.user.client;

/** Is given the events that an element has sunk. */
public interface EventListener {
  void onBrowserEvent(Event event);
}
