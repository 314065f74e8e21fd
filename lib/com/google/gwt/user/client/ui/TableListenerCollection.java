package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link TableListener} that it holds when the event begins. */
public class TableListenerCollection extends ArrayList<TableListener> {
  public void fireCellClicked(SourcesTableEvents sender, int row, int column) {
    for (TableListener each : new ArrayList<>(this)) {
      each.onCellClicked(sender, row, column);
    }
  }
}
