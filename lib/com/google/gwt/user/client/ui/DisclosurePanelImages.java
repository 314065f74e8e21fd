package com.google.gwt.user.client.ui;

/** The pictures in the header of a {@link DisclosurePanel}. */
public interface DisclosurePanelImages extends ImageBundle {
  AbstractImagePrototype disclosurePanelClosed();

  AbstractImagePrototype disclosurePanelOpen();
}
