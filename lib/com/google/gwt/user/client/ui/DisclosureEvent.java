package com.google.gwt.user.client.ui;

import java.util.EventObject;

/** A {@link DisclosurePanel}, which is the source, has opened or closed. */
public class DisclosureEvent extends EventObject {
  public DisclosureEvent(DisclosurePanel panel) {
    super(panel);
  }
}
