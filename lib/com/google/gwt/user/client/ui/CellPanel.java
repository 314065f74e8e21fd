package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.ui.HasHorizontalAlignment.HorizontalAlignmentConstant;
import com.google.gwt.user.client.ui.HasVerticalAlignment.VerticalAlignmentConstant;

/** A panel that is a table, with each child in a cell of its own. Widgets that are not children are ignored. */
public abstract class CellPanel extends ComplexPanel {
  private final Element grid = Tables.forLayout();
  private final Element rows = Tables.append(grid, "tbody");
  private int gap;

  public CellPanel() {
    setElement(grid);
  }

  protected Element getTable() {
    return grid;
  }

  protected Element getBody() {
    return rows;
  }

  public int getSpacing() {
    return gap;
  }

  /** The pixels between cells. */
  public void setSpacing(int pixels) {
    gap = pixels;
    DOM.setElementPropertyInt(grid, "cellSpacing", pixels);
  }

  public void setBorderWidth(int pixels) {
    DOM.setElementPropertyInt(grid, "border", pixels);
  }

  /** In any CSS unit. */
  public void setCellWidth(Widget child, String length) {
    if (child.getParent() == this) {
      Cells.setLength(cellOf(child), "width", length);
    }
  }

  /** In any CSS unit. */
  public void setCellHeight(Widget child, String length) {
    if (child.getParent() == this) {
      Cells.setLength(cellOf(child), "height", length);
    }
  }

  public void setCellHorizontalAlignment(Widget child, HorizontalAlignmentConstant alignment) {
    if (child.getParent() == this) {
      setCellHorizontalAlignment(cellOf(child), alignment);
    }
  }

  public void setCellVerticalAlignment(Widget child, VerticalAlignmentConstant alignment) {
    if (child.getParent() == this) {
      setCellVerticalAlignment(cellOf(child), alignment);
    }
  }

  protected void setCellHorizontalAlignment(Element cell, HorizontalAlignmentConstant alignment) {
    Cells.align(cell, alignment);
  }

  protected void setCellVerticalAlignment(Element cell, VerticalAlignmentConstant alignment) {
    Cells.align(cell, alignment);
  }

  static Element cellOf(Widget child) {
    return child == null ? null : DOM.getParent(child.getElement());
  }

  final Element alignedCell(HorizontalAlignmentConstant across, VerticalAlignmentConstant down) {
    Element cell = DOM.createTD();
    setCellHorizontalAlignment(cell, across);
    setCellVerticalAlignment(cell, down);
    return cell;
  }
}
