package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** A table that grows as its cells are used. Rows may differ in length, and a cell may span several. */
public class FlexTable extends HTMLTable {
  /** Also lets cells span rows and columns. */
  public class FlexCellFormatter extends CellFormatter {
    public int getRowSpan(int y, int x) {
      return DOM.getElementPropertyInt(getElement(y, x), "rowSpan");
    }

    public void setRowSpan(int y, int x, int count) {
      DOM.setElementPropertyInt(ensureElement(y, x), "rowSpan", count);
    }

    public int getColSpan(int y, int x) {
      return DOM.getElementPropertyInt(getElement(y, x), "colSpan");
    }

    public void setColSpan(int y, int x, int count) {
      DOM.setElementPropertyInt(ensureElement(y, x), "colSpan", count);
    }
  }

  public FlexTable() {
    setRowFormatter(new RowFormatter());
    setColumnFormatter(new ColumnFormatter());
    setCellFormatter(new FlexCellFormatter());
  }

  public FlexCellFormatter getFlexCellFormatter() {
    return (FlexCellFormatter) getCellFormatter();
  }

  @Override
  public int getRowCount() {
    return getDOMRowCount();
  }

  @Override
  public int getCellCount(int row) {
    checkRowBounds(row);
    return getDOMCellCount(row);
  }

  /** Appends a cell to the row. */
  public void addCell(int row) {
    insertCell(row, getCellCount(row));
  }

  @Override
  public int insertRow(int position) {
    return super.insertRow(position);
  }

  @Override
  public void insertCell(int row, int position) {
    checkRowBounds(row);
    super.insertCell(row, position);
  }

  @Override
  public void removeRow(int row) {
    super.removeRow(row);
  }

  @Override
  public void removeCell(int row, int column) {
    super.removeCell(row, column);
  }

  public void removeCells(int row, int first, int count) {
    for (int left = count; left > 0; left--) {
      removeCell(row, first);
    }
  }

  @Override
  protected void prepareRow(int row) {
    checkNotNegative("row", row);
    for (int count = getRowCount(); count <= row; count++) {
      insertRow(count);
    }
  }

  @Override
  protected void prepareCell(int row, int column) {
    prepareRow(row);
    checkNotNegative("column", column);
    int count = getCellCount(row);
    insertCells(row, count, column + 1 - count);
  }
}
