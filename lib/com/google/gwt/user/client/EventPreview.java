package com.google.gwt.user.client;

/** Sees mouse and key events before their targets do. */
public interface EventPreview {
  /** False cancels the event. */
  boolean onEventPreview(Event event);
}
