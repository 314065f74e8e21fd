package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Puts its children one below another, each in a row of a table. */
public class VerticalPanel extends CellPanel implements HasAlignment {
  private HorizontalAlignmentConstant across = ALIGN_LEFT;
  private VerticalAlignmentConstant down = ALIGN_TOP;

  public VerticalPanel() {
    Tables.tighten(getTable());
  }

  @Override
  public void add(Widget child) {
    place(child, getWidgetCount());
  }

  public void insert(Widget child, int position) {
    place(child, position);
  }

  private void place(Widget child, int position) {
    checkIndexBoundsForInsertion(position);
    Element row = DOM.createTR();
    Element cell = alignedCell(across, down);
    DOM.appendChild(row, cell);
    DOM.insertChild(getBody(), row, position == getWidgetCount() ? -1 : position);
    insert(child, cell, position, false);
  }

  @Override
  public boolean remove(Widget child) {
    Element cell = cellOf(child);
    if (!super.remove(child)) {
      return false;
    }
    unlink(DOM.getParent(cell));
    return true;
  }

  @Override
  public HorizontalAlignmentConstant getHorizontalAlignment() {
    return across;
  }

  /** Applies to the children that are added from now on. */
  @Override
  public void setHorizontalAlignment(HorizontalAlignmentConstant alignment) {
    across = alignment;
  }

  @Override
  public VerticalAlignmentConstant getVerticalAlignment() {
    return down;
  }

  /** Applies to the children that are added from now on. */
  @Override
  public void setVerticalAlignment(VerticalAlignmentConstant alignment) {
    down = alignment;
  }
}
