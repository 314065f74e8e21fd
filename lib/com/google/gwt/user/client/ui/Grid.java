package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** A rectangular table. It must be given a size before its cells are used. */
public class Grid extends HTMLTable {
  private static final String BLANK = "\u00a0";

  protected int numRows;
  protected int numColumns;

  public Grid() {
    setRowFormatter(new RowFormatter());
    setColumnFormatter(new ColumnFormatter());
    setCellFormatter(new CellFormatter());
  }

  public Grid(int rowCount, int columnCount) {
    this();
    resize(rowCount, columnCount);
  }

  @Override
  public int getRowCount() {
    return numRows;
  }

  public int getColumnCount() {
    return numColumns;
  }

  @Override
  public int getCellCount(int row) {
    return numColumns;
  }

  public void resize(int rowCount, int columnCount) {
    resizeColumns(columnCount);
    resizeRows(rowCount);
  }

  public void resizeRows(int count) {
    checkNotNegative("row", count);
    for (; numRows < count; numRows++) {
      Tables.append(getBodyElement(), "tr");
      insertCells(numRows, 0, numColumns);
    }
    while (numRows > count) {
      numRows--;
      removeRow(numRows);
    }
  }

  public void resizeColumns(int count) {
    checkNotNegative("column", count);
    for (int row = 0; row < numRows; row++) {
      for (int column = numColumns; column < count; column++) {
        insertCell(row, column);
      }
      for (int column = numColumns; column > count; column--) {
        removeCell(row, column - 1);
      }
    }
    numColumns = count;
  }

  /** Leaves a no-break space, which keeps the cell's height. */
  @Override
  public boolean clearCell(int row, int column) {
    boolean heldWidget = super.clearCell(row, column);
    DOM.setInnerText(getCellFormatter().getElement(row, column), BLANK);
    return heldWidget;
  }

  @Override
  protected Element createCell() {
    Element cell = super.createCell();
    DOM.setInnerText(cell, BLANK);
    return cell;
  }

  @Override
  protected void prepareRow(int row) {
    checkBelow("row", row, numRows);
  }

  @Override
  protected void prepareColumn(int column) {
    checkBelow("column", column, numColumns);
  }

  @Override
  protected void prepareCell(int row, int column) {
    prepareRow(row);
    checkBelow("column", column, numColumns);
  }
}
