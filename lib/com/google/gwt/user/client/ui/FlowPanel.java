package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** Leaves its children to the normal flow of HTML. */
public class FlowPanel extends ComplexPanel {
  public FlowPanel() {
    setElement(DOM.createDiv());
  }

  @Override
  public void add(Widget child) {
    add(child, getElement());
  }

  public void insert(Widget child, int position) {
    insert(child, getElement(), position, true);
  }
}
