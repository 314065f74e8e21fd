package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Puts its children side by side, in one row of a table. */
public class HorizontalPanel extends CellPanel implements HasAlignment {
  private final Element row = Tables.append(getBody(), "tr");
  private HorizontalAlignmentConstant across = ALIGN_LEFT;
  private VerticalAlignmentConstant down = ALIGN_TOP;

  public HorizontalPanel() {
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
    Element cell = alignedCell(across, down);
    DOM.insertChild(row, cell, position);
    insert(child, cell, position, false);
  }

  @Override
  public boolean remove(Widget child) {
    Element cell = cellOf(child);
    if (!super.remove(child)) {
      return false;
    }
    unlink(cell);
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
