package com.google.gwt.user.client.ui;

/** The picture on the splitter of a {@link HorizontalSplitPanel}. */
public interface HorizontalSplitPanelImages extends ImageBundle {
  AbstractImagePrototype horizontalSplitPanelThumb();
}
