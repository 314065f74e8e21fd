package com.google.gwt.user.client.ui;

/** Accepts {@link DisclosureHandler}s. */
public interface FiresDisclosureEvents {
  void addEventHandler(DisclosureHandler handler);

  void removeEventHandler(DisclosureHandler handler);
}
