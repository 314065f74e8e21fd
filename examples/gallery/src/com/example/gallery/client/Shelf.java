package com.example.gallery.client;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.ui.Composite;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.UIObject;
import com.google.gwt.user.client.ui.Widget;

/** A page of named exhibits. */
abstract class Shelf extends Composite {
  private final FlowPanel exhibits = new FlowPanel();

  Shelf() {
    initWidget(styled(exhibits, "shelf"));
  }

  final void exhibit(String name, Widget... samples) {
    FlowPanel row = styled(new FlowPanel(), "samples");
    for (Widget sample : samples) {
      row.add(sample);
    }
    FlowPanel card = styled(new FlowPanel(), "exhibit");
    card.add(styled(new Label(name), "name"));
    card.add(row);
    exhibits.add(card);
  }

  /** Writes to the line at the foot of the page. */
  static void report(String text) {
    DOM.setInnerText(DOM.getElementById("status"), text);
  }

  static <T extends UIObject> T styled(T widget, String style) {
    widget.addStyleName(style);
    return widget;
  }

  static <T extends UIObject> T titled(T widget, String title) {
    widget.setTitle(title);
    return widget;
  }

  static <T extends UIObject> T sized(T widget, String height) {
    widget.setSize("100%", height);
    return widget;
  }

  static Label tile(String text) {
    return styled(new Label(text), "tile");
  }

  static Label padded(String text) {
    return styled(new Label(text), "padded");
  }
}
