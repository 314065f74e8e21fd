package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;

/**
 * Stacks its children under headers, and shows one of them. Styles: {@code gwt-StackPanel}, and on the headers
 * {@code gwt-StackPanelItem} and {@code gwt-StackPanelItem-selected}.
 */
public class StackPanel extends ComplexPanel {
  /** Two rows for each child: its header, then itself. */
  private final Element rows;
  private Widget expanded;

  public StackPanel() {
    setElement(Tables.forLayout());
    rows = Tables.append(getElement(), "tbody");
    Tables.tighten(getElement());
    setStyleName("gwt-StackPanel");
    sinkEvents(Event.ONCLICK | Event.ONKEYDOWN);
  }

  @Override
  public void add(Widget child) {
    insert(child, getWidgetCount());
  }

  public void add(Widget child, String header) {
    add(child, header, false);
  }

  public void add(Widget child, String header, boolean isHtml) {
    add(child);
    // A subclass may have wrapped the child.
    setStackText(getWidgetCount() - 1, header, isHtml);
  }

  public void insert(Widget child, int position) {
    int index = adjustIndex(child, position);
    child.removeFromParent();
    Element cell = insertRow(2 * index, "100%");
    Element header = Aria.role(insertRow(2 * index, "1px"), "button");
    DOM.setElementProperty(cell, "vAlign", "top");
    setStyleName(header, "gwt-StackPanelItem");
    Aria.clickByKeyboard(header);
    Aria.refer(header, "controls", Aria.role(cell, "region"));
    Aria.refer(cell, "labelledby", header);
    insert(child, cell, index, false);
    if (expanded != child) {
      display(index, false);
    }
    if (expanded == null) {
      showStack(0);
    }
  }

  private Element insertRow(int index, String height) {
    Element row = DOM.createTR();
    DOM.insertChild(rows, row, index);
    Element cell = Tables.append(row, "td");
    DOM.setElementProperty(cell, "height", height);
    return cell;
  }

  @Override
  public boolean remove(Widget child) {
    int index = getWidgetIndex(child);
    if (!super.remove(child)) {
      return false;
    }
    unlink(DOM.getChild(rows, 2 * index + 1));
    unlink(DOM.getChild(rows, 2 * index));
    expanded = expanded == child ? null : expanded;
    child.setVisible(true);
    return true;
  }

  /** -1 if none is shown. */
  public int getSelectedIndex() {
    return getWidgetIndex(expanded);
  }

  /** With -1, shows no child. Ignores an index past the last. */
  public void showStack(int index) {
    if (index >= getWidgetCount() || index == getSelectedIndex()) {
      return;
    }
    if (expanded != null) {
      display(getSelectedIndex(), false);
    }
    expanded = index < 0 ? null : getWidget(index);
    if (expanded != null) {
      display(index, true);
    }
  }

  public void setStackText(int index, String header) {
    setStackText(index, header, false);
  }

  public void setStackText(int index, String header, boolean isHtml) {
    if (index < getWidgetCount()) {
      Tables.setContent(headerAt(index), header, isHtml);
    }
  }

  @Override
  public void onBrowserEvent(Event event) {
    Element row = Tables.childHolding(rows, DOM.eventGetTarget(event));
    int rowIndex = DOM.getChildIndex(rows, row);
    if (rowIndex % 2 != 0) {
      return;
    }
    int index = rowIndex / 2;
    if (DOM.eventGetType(event) == Event.ONCLICK) {
      showStack(index);
    } else if (DOM.eventGetType(event) == Event.ONKEYDOWN && DOM.eventGetTarget(event) == headerAt(index)) {
      int next = Arrows.step(event, getElement(), true, index, getWidgetCount());
      if (next >= 0) {
        FocusWidget.getFocusImpl().focus(headerAt(next));
      }
    }
  }

  private Element headerAt(int index) {
    return DOM.getFirstChild(DOM.getChild(rows, 2 * index));
  }

  private void display(int index, boolean open) {
    setStyleName(headerAt(index), "gwt-StackPanelItem-selected", open);
    Aria.set(headerAt(index), "expanded", open);
    setVisible(DOM.getChild(rows, 2 * index + 1), open);
    getWidget(index).setVisible(open);
  }
}
