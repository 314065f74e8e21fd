package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Two panes side by side. Styles: {@code gwt-HorizontalSplitPanel}, and in it {@code hsplitter}. */
public final class HorizontalSplitPanel extends SplitPanel {
  public HorizontalSplitPanel() {
    this(GWT.<HorizontalSplitPanelImages>create(HorizontalSplitPanelImages.class));
  }

  public HorizontalSplitPanel(HorizontalSplitPanelImages pictures) {
    super(false);
    setStyleName("gwt-HorizontalSplitPanel");
    Element bar = Tables.forLayout();
    Tables.tighten(bar);
    setStyleName(bar, "hsplitter");
    DOM.setElementAttribute(bar, "height", "100%");
    DOM.appendChild(splitterElement(), bar);
    Element cell = Tables.append(Tables.append(Tables.append(bar, "tbody"), "tr"), "td");
    DOM.setElementProperty(cell, "align", "center");
    addThumb(cell, pictures.horizontalSplitPanelThumb());
  }

  public Widget getLeftWidget() {
    return paneContent(0);
  }

  public void setLeftWidget(Widget content) {
    fillPane(0, content);
  }

  public Widget getRightWidget() {
    return paneContent(1);
  }

  public void setRightWidget(Widget content) {
    fillPane(1, content);
  }

  /** The width of the left pane, in any CSS unit. */
  public void setSplitPosition(String length) {
    moveSplitter(length);
  }
}
