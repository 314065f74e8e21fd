package com.example.gallery.client;

import com.google.gwt.user.client.ui.AbsolutePanel;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.DockPanel;
import com.google.gwt.user.client.ui.FlexTable;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.FocusPanel;
import com.google.gwt.user.client.ui.Grid;
import com.google.gwt.user.client.ui.HTMLPanel;
import com.google.gwt.user.client.ui.HorizontalPanel;
import com.google.gwt.user.client.ui.HorizontalSplitPanel;
import com.google.gwt.user.client.ui.Panel;
import com.google.gwt.user.client.ui.ScrollPanel;
import com.google.gwt.user.client.ui.SimplePanel;
import com.google.gwt.user.client.ui.VerticalPanel;
import com.google.gwt.user.client.ui.VerticalSplitPanel;

/** Panels and tables. */
class Layout extends Shelf {
  Layout() {
    exhibit("HorizontalPanel", filled(new HorizontalPanel(), 3));
    exhibit("VerticalPanel", filled(new VerticalPanel(), 3));
    exhibit("FlowPanel", sized(filled(new FlowPanel(), 3), ""));
    exhibit("ScrollPanel", sized(new ScrollPanel(filled(new FlowPanel(), 9)), "7em"));
    placed();
    tables();
    splits();
  }

  private static Panel filled(Panel panel, int count) {
    for (int number = 1; number <= count; number++) {
      panel.add(tile("Tile " + number));
    }
    return panel;
  }

  private void placed() {
    DockPanel dock = sized(new DockPanel(), "");
    dock.add(tile("North"), DockPanel.NORTH);
    dock.add(tile("South"), DockPanel.SOUTH);
    dock.add(tile("West"), DockPanel.WEST);
    dock.add(tile("East"), DockPanel.EAST);
    dock.add(tile("Center"), DockPanel.CENTER);
    exhibit("DockPanel", dock);

    AbsolutePanel board = sized(new AbsolutePanel(), "7em");
    board.add(tile("10, 10"), 10, 10);
    board.add(tile("60, 35"), 60, 35);
    exhibit("AbsolutePanel", board);

    HTMLPanel sentence = new HTMLPanel("Markup with a <span id='slot'></span> in it");
    sentence.add(new Button("widget", sender -> report("Widget clicked")), "slot");
    exhibit("HTMLPanel", sentence);

    FocusPanel focus = new FocusPanel(tile("Click, or press Enter"));
    focus.addClickListener(sender -> report("FocusPanel clicked"));
    SimplePanel simple = new SimplePanel();
    simple.setWidget(tile("One child"));
    exhibit("FocusPanel, SimplePanel", focus, simple);
  }

  private void tables() {
    Grid grid = styled(new Grid(3, 3), "ruled");
    for (int cell = 0; cell < 9; cell++) {
      grid.setText(cell / 3, cell % 3, String.valueOf(cell + 1));
    }
    grid.addTableListener((sender, row, column) -> report("Row " + row + ", column " + column));
    exhibit("Grid", grid);

    FlexTable flex = styled(new FlexTable(), "ruled");
    flex.setText(0, 0, "Two columns");
    flex.getFlexCellFormatter().setColSpan(0, 0, 2);
    flex.setText(1, 0, "Two rows");
    flex.getFlexCellFormatter().setRowSpan(1, 0, 2);
    flex.setText(1, 1, "One");
    flex.setText(2, 0, "One");
    exhibit("FlexTable", flex);
  }

  private void splits() {
    HorizontalSplitPanel across = sized(new HorizontalSplitPanel(), "7em");
    across.setLeftWidget(padded("Left"));
    across.setRightWidget(padded("Right"));
    exhibit("HorizontalSplitPanel", across);

    VerticalSplitPanel down = sized(new VerticalSplitPanel(), "7em");
    down.setTopWidget(padded("Top"));
    down.setBottomWidget(padded("Bottom"));
    exhibit("VerticalSplitPanel", down);
  }
}
