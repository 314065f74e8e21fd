package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** One pane above another. Styles: {@code gwt-VerticalSplitPanel}, and in it {@code vsplitter}. */
public final class VerticalSplitPanel extends SplitPanel {
  public VerticalSplitPanel() {
    this(GWT.<VerticalSplitPanelImages>create(VerticalSplitPanelImages.class));
  }

  public VerticalSplitPanel(VerticalSplitPanelImages pictures) {
    super(true);
    setStyleName("gwt-VerticalSplitPanel");
    Element bar = Tables.append(splitterElement(), "div");
    setStyleName(bar, "vsplitter");
    DOM.setStyleAttribute(bar, "textAlign", "center");
    DOM.setStyleAttribute(bar, "lineHeight", "0");
    addThumb(bar, pictures.verticalSplitPanelThumb());
  }

  public Widget getTopWidget() {
    return paneContent(0);
  }

  public void setTopWidget(Widget content) {
    fillPane(0, content);
  }

  public Widget getBottomWidget() {
    return paneContent(1);
  }

  public void setBottomWidget(Widget content) {
    fillPane(1, content);
  }

  /** The height of the top pane, in any CSS unit. */
  public void setSplitPosition(String length) {
    moveSplitter(length);
  }
}
