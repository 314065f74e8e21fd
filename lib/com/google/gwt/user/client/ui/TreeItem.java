package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.impl.Aria;
import java.util.ArrayList;
import java.util.List;

/** A node of a {@link Tree}, with markup or a widget. Styles: {@code gwt-TreeItem}, {@code gwt-TreeItem-selected}. */
public class TreeItem extends UIObject implements HasHTML {
  private final List<TreeItem> branches = new ArrayList<>();
  private final Image marker = new Image();
  private final Element caption;
  private final Element group;
  private Tree home;
  private TreeItem above;
  private Widget content;
  private Object data;
  private boolean expanded;
  private boolean chosen;

  public TreeItem() {
    setElement(Aria.role(DOM.createDiv(), "treeitem"));
    Element table = Tables.forLayout();
    Element row = Tables.append(Tables.append(table, "tbody"), "tr");
    DOM.appendChild(getElement(), table);
    DOM.appendChild(middleCell(row), marker.getElement());
    DOM.setElementAttribute(marker.getElement(), "alt", "");
    caption = Tables.append(middleCell(row), "span");
    setStyleName(caption, "gwt-TreeItem");
    DOM.setStyleAttribute(caption, "display", "inline");
    group = Aria.role(Tables.append(getElement(), "span"), "group");
    DOM.setStyleAttribute(getElement(), "whiteSpace", "nowrap");
    Aria.refer(getElement(), "labelledby", caption);
  }

  /** The caption is HTML. */
  public TreeItem(String markup) {
    this();
    setHTML(markup);
  }

  public TreeItem(Widget content) {
    this();
    setWidget(content);
  }

  private static Element middleCell(Element row) {
    Element cell = Tables.append(row, "td");
    DOM.setStyleAttribute(cell, "verticalAlign", "middle");
    return cell;
  }

  /** The caption is HTML. */
  public TreeItem addItem(String markup) {
    return added(new TreeItem(markup));
  }

  public TreeItem addItem(Widget content) {
    return added(new TreeItem(content));
  }

  private TreeItem added(TreeItem branch) {
    addItem(branch);
    return branch;
  }

  /** Appends an item, which leaves its former place. */
  public void addItem(TreeItem branch) {
    for (TreeItem outer = this; outer != null; outer = outer.above) {
      if (outer == branch) {
        throw new IllegalArgumentException("An item cannot be put into itself");
      }
    }
    branch.remove();
    branches.add(branch);
    branch.above = this;
    branch.plant(home, group, 16);
    redraw();
  }

  public void removeItem(TreeItem branch) {
    if (branches.contains(branch)) {
      branch.uproot();
      branches.remove(branch);
      redraw();
    }
  }

  public void removeItems() {
    while (!branches.isEmpty()) {
      removeItem(branches.get(0));
    }
  }

  /** Takes this item out of its parent or its tree. */
  public void remove() {
    if (above != null) {
      above.removeItem(this);
    } else if (home != null) {
      home.removeItem(this);
    }
  }

  public final Tree getTree() {
    return home;
  }

  /** Null at the top of a tree. */
  public TreeItem getParentItem() {
    return above;
  }

  public int getChildCount() {
    return branches.size();
  }

  /** Null where there is no such index. */
  public TreeItem getChild(int position) {
    return position >= 0 && position < branches.size() ? branches.get(position) : null;
  }

  public int getChildIndex(TreeItem branch) {
    return branches.indexOf(branch);
  }

  @Override
  public String getText() {
    return DOM.getInnerText(caption);
  }

  @Override
  public void setText(String text) {
    setWidget(null);
    DOM.setInnerText(caption, text);
  }

  @Override
  public String getHTML() {
    return DOM.getInnerHTML(caption);
  }

  @Override
  public void setHTML(String markup) {
    setWidget(null);
    DOM.setInnerHTML(caption, markup);
  }

  public Widget getWidget() {
    return content;
  }

  /** Replaces the caption. The tree becomes the widget's parent. */
  public void setWidget(Widget replacement) {
    if (replacement != null) {
      replacement.removeFromParent();
    }
    if (content != null && home != null) {
      content.leaveParent();
    }
    DOM.setInnerText(caption, "");
    content = replacement;
    if (content != null) {
      DOM.appendChild(caption, content.getElement());
      if (home != null) {
        content.joinParent(home);
      }
    }
  }

  /** What takes the focus when the item is selected; null leaves it with the tree. */
  protected HasFocus getFocusableWidget() {
    return getWidget() instanceof HasFocus focusable ? focusable : null;
  }

  public Object getUserObject() {
    return data;
  }

  /** Keeps any value with the item. */
  public void setUserObject(Object data) {
    this.data = data;
  }

  public boolean isSelected() {
    return chosen;
  }

  /** Changes only how the item looks: see {@link Tree#setSelectedItem(TreeItem)}. */
  public void setSelected(boolean chosen) {
    this.chosen = chosen;
    setStyleName(caption, "gwt-TreeItem-selected", chosen);
    Aria.set(getElement(), "selected", chosen);
  }

  /** Whether the item is open. */
  public boolean getState() {
    return expanded;
  }

  public void setState(boolean opens) {
    setState(opens, true);
  }

  /** Opens or closes the item. One without children cannot be opened. */
  public void setState(boolean opens, boolean tellListeners) {
    if (opens && branches.isEmpty()) {
      return;
    }
    expanded = opens;
    redraw();
    if (tellListeners && home != null) {
      home.announceState(this);
    }
  }

  final List<TreeItem> branchList() {
    return branches;
  }

  final Element captionElement() {
    return caption;
  }

  final Element markerElement() {
    return marker.getElement();
  }

  final void plant(Tree tree, Element container, int indent) {
    DOM.setStyleAttribute(getElement(), "marginLeft", indent + "px");
    DOM.appendChild(container, getElement());
    moveTo(tree);
  }

  final void uproot() {
    moveTo(null);
    above = null;
    Panel.unlink(getElement());
  }

  private void moveTo(Tree tree) {
    if (tree == home) {
      return;
    }
    if (home != null && home.getSelectedItem() == this) {
      home.setSelectedItem(null);
    }
    if (home != null && content != null) {
      content.leaveParent();
    }
    home = tree;
    for (TreeItem branch : new ArrayList<>(branches)) {
      branch.moveTo(tree);
    }
    redraw();
    if (tree != null && content != null) {
      content.joinParent(tree);
    }
  }

  final void redraw() {
    boolean leaf = branches.isEmpty();
    setVisible(group, expanded && !leaf);
    Aria.set(getElement(), "expanded", leaf ? null : String.valueOf(expanded));
    if (home != null) {
      home.drawMarker(marker, leaf, expanded);
    }
  }
}
