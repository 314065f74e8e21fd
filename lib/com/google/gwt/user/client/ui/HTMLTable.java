package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.NativeList;
import com.google.gwt.user.client.ui.HasHorizontalAlignment.HorizontalAlignmentConstant;
import com.google.gwt.user.client.ui.HasVerticalAlignment.VerticalAlignmentConstant;
import java.util.Iterator;

/** A table whose cells hold text, markup or one widget each. Its subclasses decide which cells exist. */
public abstract class HTMLTable extends Panel implements SourcesTableEvents {
  /** Styles cells. A method that changes a cell first creates it, if the table can. */
  public class CellFormatter {
    public Element getElement(int row, int column) {
      checkCellBounds(row, column);
      return cellAt(rows, row, column);
    }

    protected Element ensureElement(int row, int column) {
      return preparedCell(row, column);
    }

    public String getStyleName(int row, int column) {
      return UIObject.getStyleName(getElement(row, column));
    }

    public void setStyleName(int row, int column, String names) {
      UIObject.setStyleName(ensureElement(row, column), names);
    }

    public void addStyleName(int row, int column, String name) {
      UIObject.setStyleName(ensureElement(row, column), name, true);
    }

    public void removeStyleName(int row, int column, String name) {
      UIObject.setStyleName(getElement(row, column), name, false);
    }

    public String getStylePrimaryName(int row, int column) {
      return UIObject.getStylePrimaryName(getElement(row, column));
    }

    public void setStylePrimaryName(int row, int column, String name) {
      UIObject.setStylePrimaryName(ensureElement(row, column), name);
    }

    public boolean isVisible(int row, int column) {
      return UIObject.isVisible(getElement(row, column));
    }

    public void setVisible(int row, int column, boolean shown) {
      UIObject.setVisible(ensureElement(row, column), shown);
    }

    public void setWidth(int row, int column, String length) {
      Cells.setLength(ensureElement(row, column), "width", length);
    }

    public void setHeight(int row, int column, String length) {
      Cells.setLength(ensureElement(row, column), "height", length);
    }

    public void setWordWrap(int row, int column, boolean wraps) {
      DOM.setStyleAttribute(ensureElement(row, column), "whiteSpace", wraps ? "" : "nowrap");
    }

    public void setAlignment(int row, int column, HorizontalAlignmentConstant across, VerticalAlignmentConstant down) {
      setHorizontalAlignment(row, column, across);
      setVerticalAlignment(row, column, down);
    }

    public void setHorizontalAlignment(int row, int column, HorizontalAlignmentConstant across) {
      Cells.align(ensureElement(row, column), across);
    }

    public void setVerticalAlignment(int row, int column, VerticalAlignmentConstant down) {
      Cells.align(ensureElement(row, column), down);
    }

    protected String getAttr(int row, int column, String name) {
      return DOM.getElementAttribute(getElement(row, column), name);
    }

    protected void setAttr(int row, int column, String name, String value) {
      DOM.setElementAttribute(ensureElement(row, column), name, value);
    }
  }

  /** Styles rows. A method that changes a row first creates it, if the table can. */
  public class RowFormatter {
    public Element getElement(int index) {
      checkRowBounds(index);
      return getRow(rows, index);
    }

    protected Element ensureElement(int index) {
      prepareRow(index);
      return getRow(rows, index);
    }

    protected Element getRow(Element body, int index) {
      return DOM.getChild(body, index);
    }

    public String getStyleName(int index) {
      return UIObject.getStyleName(getElement(index));
    }

    public void setStyleName(int index, String names) {
      UIObject.setStyleName(ensureElement(index), names);
    }

    public void addStyleName(int index, String name) {
      UIObject.setStyleName(ensureElement(index), name, true);
    }

    public void removeStyleName(int index, String name) {
      UIObject.setStyleName(ensureElement(index), name, false);
    }

    public String getStylePrimaryName(int index) {
      return UIObject.getStylePrimaryName(getElement(index));
    }

    public void setStylePrimaryName(int index, String name) {
      UIObject.setStylePrimaryName(ensureElement(index), name);
    }

    public boolean isVisible(int index) {
      return UIObject.isVisible(getElement(index));
    }

    public void setVisible(int index, boolean shown) {
      UIObject.setVisible(ensureElement(index), shown);
    }

    public void setVerticalAlign(int index, VerticalAlignmentConstant down) {
      Cells.align(ensureElement(index), down);
    }

    protected void setAttr(int index, String name, String value) {
      DOM.setElementAttribute(ensureElement(index), name, value);
    }
  }

  /** Styles columns, through {@code col} elements. CSS allows these only a width, a background and borders. */
  public class ColumnFormatter {
    protected Element columnGroup;

    public String getStyleName(int index) {
      return UIObject.getStyleName(column(index));
    }

    public void setStyleName(int index, String names) {
      UIObject.setStyleName(column(index), names);
    }

    public void addStyleName(int index, String name) {
      UIObject.setStyleName(column(index), name, true);
    }

    public void removeStyleName(int index, String name) {
      UIObject.setStyleName(column(index), name, false);
    }

    public String getStylePrimaryName(int index) {
      return UIObject.getStylePrimaryName(column(index));
    }

    public void setStylePrimaryName(int index, String name) {
      UIObject.setStylePrimaryName(column(index), name);
    }

    public void setWidth(int index, String length) {
      Cells.setLength(column(index), "width", length);
    }

    private Element column(int index) {
      prepareColumn(index);
      grow(index);
      return DOM.getChild(columnGroup, index);
    }

    private void grow(int last) {
      if (columnGroup == null) {
        columnGroup = DOM.createColGroup();
        DOM.insertChild(table, columnGroup, 0);
      }
      while (DOM.getChildCount(columnGroup) <= last) {
        Tables.append(columnGroup, "col");
      }
    }
  }

  private final Element table = DOM.createTable();
  private final Element rows = Tables.append(table, "tbody");

  /** The children by their elements, in the order in which they were added. */
  private final JavaScriptObject children = newMap();
  private TableListenerCollection listeners;
  private CellFormatter cellStyles;
  private RowFormatter rowStyles;
  private ColumnFormatter columnStyles;

  public HTMLTable() {
    setElement(table);
    sinkEvents(Event.ONCLICK);
  }

  public abstract int getRowCount();

  public abstract int getCellCount(int row);

  /** Makes sure that the row exists, or throws. */
  protected abstract void prepareRow(int row);

  /** Makes sure that the cell exists, or throws. */
  protected abstract void prepareCell(int row, int column);

  /** Throws if the column cannot be styled. */
  protected void prepareColumn(int column) {
    checkNotNegative("column", column);
  }

  public CellFormatter getCellFormatter() {
    return cellStyles;
  }

  public RowFormatter getRowFormatter() {
    return rowStyles;
  }

  public ColumnFormatter getColumnFormatter() {
    return columnStyles;
  }

  protected void setCellFormatter(CellFormatter styles) {
    cellStyles = styles;
  }

  protected void setRowFormatter(RowFormatter styles) {
    rowStyles = styles;
  }

  protected void setColumnFormatter(ColumnFormatter styles) {
    columnStyles = styles;
    styles.grow(0);
  }

  public int getCellPadding() {
    return DOM.getElementPropertyInt(table, "cellPadding");
  }

  public void setCellPadding(int pixels) {
    DOM.setElementPropertyInt(table, "cellPadding", pixels);
  }

  public int getCellSpacing() {
    return DOM.getElementPropertyInt(table, "cellSpacing");
  }

  public void setCellSpacing(int pixels) {
    DOM.setElementPropertyInt(table, "cellSpacing", pixels);
  }

  public void setBorderWidth(int pixels) {
    DOM.setElementPropertyInt(table, "border", pixels);
  }

  public boolean isCellPresent(int row, int column) {
    return row >= 0 && column >= 0 && row < getRowCount() && column < getCellCount(row);
  }

  public String getText(int row, int column) {
    return DOM.getInnerText(existingCell(row, column));
  }

  public String getHTML(int row, int column) {
    return DOM.getInnerHTML(existingCell(row, column));
  }

  /** Null if the cell holds no widget. */
  public Widget getWidget(int row, int column) {
    return widgetIn(existingCell(row, column));
  }

  public void setText(int row, int column, String text) {
    DOM.setInnerText(emptiedCell(row, column), text);
  }

  public void setHTML(int row, int column, String markup) {
    DOM.setInnerHTML(emptiedCell(row, column), markup);
  }

  /** Replaces what the cell holds. Null only creates the cell. */
  public void setWidget(int row, int column, Widget child) {
    Element cell = preparedCell(row, column);
    if (child == null) {
      return;
    }
    child.removeFromParent();
    internalClearCell(cell, true);
    remember(children, child.getElement(), child);
    DOM.appendChild(cell, child.getElement());
    adopt(child);
  }

  /** Empties a cell, and says whether it held a widget. */
  public boolean clearCell(int row, int column) {
    return internalClearCell(existingCell(row, column), true);
  }

  /** Removes the cell's widget and returns true; or else, if asked to, removes its markup. */
  protected boolean internalClearCell(Element cell, boolean alsoMarkup) {
    Widget child = widgetIn(cell);
    if (child != null) {
      remove(child);
    } else if (alsoMarkup) {
      DOM.setInnerText(cell, "");
    }
    return child != null;
  }

  @Override
  public boolean remove(Widget child) {
    if (child == null || child.getParent() != this) {
      return false;
    }
    orphan(child);
    remember(children, child.getElement(), null);
    unlink(child.getElement());
    return true;
  }

  @Override
  public Iterator<Widget> iterator() {
    return new ChildIterator(this, valuesOf(children));
  }

  @Override
  public void addTableListener(TableListener listener) {
    if (listeners == null) {
      listeners = new TableListenerCollection();
      new CellCursor(table, rows);
    }
    listeners.add(listener);
  }

  @Override
  public void removeTableListener(TableListener listener) {
    if (listeners != null) {
      listeners.remove(listener);
    }
  }

  @Override
  public void onBrowserEvent(Event event) {
    Element cell = listeners != null && DOM.eventGetType(event) == Event.ONCLICK ? getEventTargetCell(event) : null;
    if (cell != null) {
      Element row = DOM.getParent(cell);
      listeners.fireCellClicked(this, DOM.getChildIndex(rows, row), DOM.getChildIndex(row, cell));
    }
  }

  /** The cell of this table in which the event happened, or null. */
  protected Element getEventTargetCell(Event event) {
    Element row = Tables.childHolding(rows, DOM.eventGetTarget(event));
    return row == null ? null : Tables.childHolding(row, DOM.eventGetTarget(event));
  }

  protected Element getBodyElement() {
    return rows;
  }

  protected int getDOMRowCount() {
    return getDOMRowCount(rows);
  }

  protected native int getDOMRowCount(Element body) /*-{
    return body.rows.length;
  }-*/;

  protected int getDOMCellCount(int row) {
    return getDOMCellCount(rows, row);
  }

  protected native int getDOMCellCount(Element body, int index) /*-{
    return body.rows[index].cells.length;
  }-*/;

  protected void checkRowBounds(int row) {
    checkBelow("row", row, getRowCount());
  }

  protected void checkCellBounds(int row, int column) {
    checkRowBounds(row);
    checkBelow("column", column, getCellCount(row));
  }

  protected Element createCell() {
    return DOM.createTD();
  }

  protected void insertCell(int row, int column) {
    DOM.insertChild(DOM.getChild(rows, row), createCell(), column);
  }

  protected void insertCells(int row, int column, int count) {
    for (int done = 0; done < count; done++) {
      DOM.insertChild(DOM.getChild(rows, row), createCell(), column + done);
    }
  }

  /** Returns the index of the new row. */
  protected int insertRow(int position) {
    checkBelow("row", position, getRowCount() + 1);
    DOM.insertChild(rows, DOM.createTR(), position);
    return position;
  }

  protected void removeCell(int row, int column) {
    Element cell = existingCell(row, column);
    internalClearCell(cell, false);
    unlink(cell);
  }

  protected void removeRow(int row) {
    for (int column = 0, count = getCellCount(row); column < count; column++) {
      internalClearCell(cellAt(rows, row, column), false);
    }
    unlink(DOM.getChild(rows, row));
  }

  static void checkNotNegative(String what, int index) {
    checkBelow(what, index, Integer.MAX_VALUE);
  }

  static void checkBelow(String what, int index, int limit) {
    if (index < 0 || index >= limit) {
      throw new IndexOutOfBoundsException("The table has no " + what + " " + index);
    }
  }

  private Element existingCell(int row, int column) {
    checkCellBounds(row, column);
    return cellAt(rows, row, column);
  }

  private Element preparedCell(int row, int column) {
    prepareCell(row, column);
    return cellAt(rows, row, column);
  }

  private Element emptiedCell(int row, int column) {
    Element cell = preparedCell(row, column);
    internalClearCell(cell, false);
    return cell;
  }

  private Widget widgetIn(Element cell) {
    return lookUp(children, DOM.getFirstChild(cell));
  }

  private static native Element cellAt(Element body, int row, int column) /*-{
    return body.rows[row].cells[column];
  }-*/;

  private static native JavaScriptObject newMap() /*-{
    return new Map();
  }-*/;

  private static native Widget lookUp(JavaScriptObject map, Element element) /*-{
    return map.get(element);
  }-*/;

  private static native void remember(JavaScriptObject map, Element element, Widget child) /*-{
    child ? map.set(element, child) : map.delete(element);
  }-*/;

  private static native NativeList<Widget> valuesOf(JavaScriptObject map) /*-{
    return Array.from(map.values());
  }-*/;
}
