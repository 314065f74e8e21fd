package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** Shows one of its children at a time, at its own full size. */
public class DeckPanel extends ComplexPanel {
  private Widget shown;

  public DeckPanel() {
    setElement(DOM.createDiv());
  }

  @Override
  public void add(Widget card) {
    add(card, getElement());
    fit(card, "100%", false);
  }

  public void insert(Widget card, int position) {
    insert(card, getElement(), position, true);
    fit(card, "100%", false);
  }

  @Override
  public boolean remove(Widget card) {
    if (!super.remove(card)) {
      return false;
    }
    shown = shown == card ? null : shown;
    fit(card, "", true);
    return true;
  }

  /** -1 if none is shown. */
  public int getVisibleWidget() {
    return getWidgetIndex(shown);
  }

  public void showWidget(int position) {
    Widget previous = shown;
    shown = getWidget(position);
    if (previous != null) {
      previous.setVisible(false);
    }
    shown.setVisible(true);
  }

  private static void fit(Widget card, String size, boolean visible) {
    DOM.setStyleAttribute(card.getElement(), "height", size);
    DOM.setStyleAttribute(card.getElement(), "width", size);
    card.setVisible(visible);
  }
}
