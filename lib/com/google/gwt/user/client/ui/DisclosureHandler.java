package com.google.gwt.user.client.ui;

/** Hears that a {@link DisclosurePanel} has opened or closed. */
public interface DisclosureHandler {
  void onOpen(DisclosureEvent event);

  void onClose(DisclosureEvent event);
}
