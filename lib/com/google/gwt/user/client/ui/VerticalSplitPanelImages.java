package com.google.gwt.user.client.ui;

/** The picture on the splitter of a {@link VerticalSplitPanel}. */
public interface VerticalSplitPanelImages extends ImageBundle {
  AbstractImagePrototype verticalSplitPanelThumb();
}
