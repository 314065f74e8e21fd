package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;

/** Lets keys choose and click a table's cells. The table keeps the focus, so a listener may replace its rows. */
final class CellCursor {
  private final Element table;
  private final Element rows;
  private int row;
  private int column;
  private Element marked;

  CellCursor(Element table, Element rows) {
    this.table = table;
    this.rows = rows;
    Aria.tabStop(table);
    if (DOM.getElementAttribute(table, "role") == null) {
      Aria.role(table, "grid");
    }
    Events.listen(table, "focus", event -> settle());
    Events.listen(table, "blur", event -> mark(null));
    Events.listen(table, "keydown", this::followKey);
  }

  private void followKey(Event event) {
    if (DOM.eventGetTarget(event) != table) {
      return;
    }
    settle();
    if (marked == null) {
      return;
    }
    switch (Aria.navigationKey(event, table)) {
      case KeyboardListener.KEY_UP -> seekRow(row - 1, -1);
      case KeyboardListener.KEY_DOWN -> seekRow(row + 1, 1);
      case KeyboardListener.KEY_LEFT -> seekColumn(row, column - 1, -1);
      case KeyboardListener.KEY_RIGHT -> seekColumn(row, column + 1, 1);
      case KeyboardListener.KEY_HOME -> seekColumn(row, 0, 1);
      case KeyboardListener.KEY_END -> seekColumn(row, width(row) - 1, -1);
      case KeyboardListener.KEY_ENTER, ' ' -> click(marked);
      default -> {
        return;
      }
    }
    DOM.eventPreventDefault(event);
    settle();
    if (marked != null) {
      reveal(marked);
    }
  }

  /** Marks the visible cell that is nearest to the position, if the table has the focus. */
  private void settle() {
    int start = Math.min(row, DOM.getChildCount(rows) - 1);
    boolean found = Aria.focused() == table && (seekRow(start, 1) || seekRow(start, -1));
    mark(found ? cellAt(row, column) : null);
  }

  private boolean seekRow(int from, int step) {
    for (int index = from; index >= 0 && index < DOM.getChildCount(rows); index += step) {
      int start = Math.min(column, width(index) - 1);
      if (seekColumn(index, start, -1) || seekColumn(index, start, 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean seekColumn(int inRow, int from, int step) {
    for (int index = from; index >= 0 && index < width(inRow); index += step) {
      if (isShown(cellAt(inRow, index))) {
        row = inRow;
        column = index;
        return true;
      }
    }
    return false;
  }

  private int width(int ofRow) {
    return DOM.getChildCount(DOM.getChild(rows, ofRow));
  }

  private Element cellAt(int inRow, int index) {
    return DOM.getChild(DOM.getChild(rows, inRow), index);
  }

  private void mark(Element cell) {
    if (marked != null) {
      DOM.setStyleAttribute(marked, "outline", "");
    }
    marked = cell;
    if (cell != null) {
      DOM.setStyleAttribute(cell, "outline", "2px solid");
    }
    Aria.refer(table, "activedescendant", cell);
  }

  private static native boolean isShown(Element cell) /*-{
    return cell.getClientRects().length > 0;
  }-*/;

  private static native void click(Element cell) /*-{
    cell.click();
  }-*/;

  private static native void reveal(Element cell) /*-{
    cell.scrollIntoView({block: "nearest", inline: "nearest"});
  }-*/;
}
