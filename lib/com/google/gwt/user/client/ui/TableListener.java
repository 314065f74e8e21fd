package com.google.gwt.user.client.ui;

/** Hears of clicks in the cells of a table. */
public interface TableListener extends java.util.EventListener {
  void onCellClicked(SourcesTableEvents sender, int row, int column);
}
