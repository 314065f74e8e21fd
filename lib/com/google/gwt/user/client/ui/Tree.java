package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.NativeList;
import com.google.gwt.user.client.ui.impl.FocusImpl;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Nested {@link TreeItem}s that can be opened, closed and selected. Style: {@code gwt-Tree}. */
public class Tree extends Widget implements HasWidgets, SourcesTreeEvents, HasFocus {
  private final List<TreeItem> tops = new ArrayList<>();
  private final Listeners listeners = new Listeners();
  private final TreeListenerCollection treeListeners = new TreeListenerCollection();
  private final TreeImages markers;
  private String markerFolder;
  private TreeItem selection;

  public Tree() {
    this(GWT.<TreeImages>create(TreeImages.class));
  }

  public Tree(TreeImages markers) {
    this.markers = markers;
    setElement(Aria.role(FocusImpl.getFocusImplForPanel().createFocusable(), "tree"));
    setStyleName("gwt-Tree");
    DOM.setStyleAttribute(getElement(), "position", "relative");
    sinkEvents(Event.ONCLICK | Event.MOUSEEVENTS | Event.KEYEVENTS | Event.FOCUSEVENTS);
  }

  /** Adds an item that holds the widget. */
  @Override
  public void add(Widget content) {
    addItem(content);
  }

  /** The caption is HTML. */
  public TreeItem addItem(String markup) {
    return added(new TreeItem(markup));
  }

  public TreeItem addItem(Widget content) {
    return added(new TreeItem(content));
  }

  private TreeItem added(TreeItem top) {
    addItem(top);
    return top;
  }

  public void addItem(TreeItem top) {
    top.remove();
    tops.add(top);
    top.plant(this, getElement(), 0);
  }

  public void removeItem(TreeItem top) {
    if (tops.contains(top)) {
      top.uproot();
      tops.remove(top);
    }
  }

  public void removeItems() {
    while (!tops.isEmpty()) {
      removeItem(tops.get(0));
    }
  }

  /** Removes all items. */
  @Override
  public void clear() {
    for (TreeItem top : new ArrayList<>(tops)) {
      top.remove();
    }
  }

  /** Takes a widget out of its item, which stays. */
  @Override
  public boolean remove(Widget content) {
    TreeItem item = content != null && content.getParent() == this ? itemHolding(content.getElement()) : null;
    if (item != null) {
      item.setWidget(null);
    }
    return item != null;
  }

  public int getItemCount() {
    return tops.size();
  }

  /** Null where there is no such index. */
  public TreeItem getItem(int position) {
    return position >= 0 && position < tops.size() ? tops.get(position) : null;
  }

  /** All items, each before its children. */
  public Iterator<TreeItem> treeItemIterator() {
    return flatten(false).iterator();
  }

  /** The widgets in the items. */
  @Override
  public Iterator<Widget> iterator() {
    NativeList<Widget> contents = NativeList.create();
    for (TreeItem item : flatten(false)) {
      if (item.getWidget() != null) {
        contents.add(item.getWidget());
      }
    }
    return new ChildIterator(this, contents);
  }

  @Override
  protected void doAttachChildren() {
    for (Widget content : this) {
      if (!content.isAttached()) {
        content.onAttach();
      }
    }
  }

  @Override
  protected void doDetachChildren() {
    for (Widget content : this) {
      if (content.isAttached()) {
        content.onDetach();
      }
    }
  }

  public TreeItem getSelectedItem() {
    return selection;
  }

  public void setSelectedItem(TreeItem item) {
    setSelectedItem(item, true);
  }

  /** Selects an item and gives it the focus, or with null selects none. */
  public void setSelectedItem(TreeItem item, boolean tellListeners) {
    select(item, tellListeners, true);
  }

  /** Opens all that the selected item is in. */
  public void ensureSelectedItemVisible() {
    for (TreeItem item = selection; item != null && item.getParentItem() != null; item = item.getParentItem()) {
      item.getParentItem().setState(true);
    }
  }

  public String getImageBase() {
    return markerFolder != null ? markerFolder : GWT.getModuleBaseURL();
  }

  /** Uses {@code tree_open.gif}, {@code tree_closed.gif} and {@code tree_white.gif} under a URL. */
  public void setImageBase(String folder) {
    markerFolder = folder;
    for (TreeItem item : flatten(false)) {
      item.redraw();
    }
  }

  /** A subclass returns false while the item's widget needs the arrow keys. */
  protected boolean isKeyboardNavigationEnabled(TreeItem selected) {
    return true;
  }

  @Override
  public void onBrowserEvent(Event event) {
    int type = DOM.eventGetType(event);
    Element target = DOM.eventGetTarget(event);
    if (type == Event.ONKEYDOWN) {
      followKey(event);
    } else if (type == Event.ONKEYUP && DOM.eventGetKeyCode(event) == KeyboardListener.KEY_TAB) {
      TreeItem reached = itemHolding(target);
      if (reached != null && reached != selection) {
        select(reached, true, false);
      }
    }
    listeners.fire(this, event);
    // A widget in an item may pass its own events on to the tree, which hears them again as they bubble.
    if (type == Event.ONMOUSEDOWN && DOM.eventGetCurrentTarget(event) == getElement()) {
      press(target);
    }
  }

  private void press(Element target) {
    TreeItem item = itemHolding(target);
    if (item != null && target == item.markerElement()) {
      item.setState(!item.getState(), true);
    } else if (item != null) {
      select(item, true, !isControl(target));
    }
  }

  private void followKey(Event event) {
    int key = Aria.navigationKey(event, getElement());
    boolean vertical = key == KeyboardListener.KEY_UP || key == KeyboardListener.KEY_DOWN;
    boolean editing = !vertical && isTextField(DOM.eventGetTarget(event));
    // End, Home and the four arrows have consecutive codes.
    if (key < KeyboardListener.KEY_END || key > KeyboardListener.KEY_DOWN || editing || tops.isEmpty()) {
      return;
    }
    if (selection != null && !isKeyboardNavigationEnabled(selection)) {
      return;
    }
    DOM.eventPreventDefault(event);
    TreeItem next = selection == null ? tops.get(0) : navigate(key);
    if (next != null && next != selection) {
      setSelectedItem(next);
    }
  }

  /** The item that a key leads to; null if there is none, or if the key opened or closed the selected one. */
  private TreeItem navigate(int key) {
    boolean open = selection.getState() && selection.getChildCount() > 0;
    if (key == KeyboardListener.KEY_LEFT || key == KeyboardListener.KEY_RIGHT) {
      boolean inwards = key == KeyboardListener.KEY_RIGHT;
      if (inwards == open) {
        return inwards ? selection.getChild(0) : selection.getParentItem();
      }
      selection.setState(inwards);
      return null;
    }
    List<TreeItem> visible = flatten(true);
    TreeItem from = selection;
    while (from != null && !visible.contains(from)) {
      from = from.getParentItem();
    }
    int index = switch (key) {
      case KeyboardListener.KEY_HOME -> 0;
      case KeyboardListener.KEY_END -> visible.size() - 1;
      case KeyboardListener.KEY_UP -> visible.indexOf(from) - 1;
      default -> visible.indexOf(from) + 1;
    };
    return index >= 0 && index < visible.size() ? visible.get(index) : null;
  }

  private void select(TreeItem item, boolean tellListeners, boolean moveFocus) {
    if (selection != null) {
      selection.setSelected(false);
    }
    selection = item;
    Aria.refer(getElement(), "activedescendant", item == null ? null : item.getElement());
    if (item == null) {
      return;
    }
    item.setSelected(true);
    if (moveFocus) {
      HasFocus focusable = item.getFocusableWidget();
      if (focusable != null) {
        focusable.setFocus(true);
      } else {
        Aria.focus(getElement());
      }
      DOM.scrollIntoView(item.captionElement());
    }
    if (tellListeners) {
      treeListeners.fireItemSelected(item);
    }
  }

  private List<TreeItem> flatten(boolean onlyVisible) {
    List<TreeItem> found = new ArrayList<>();
    collect(tops, onlyVisible, found);
    return found;
  }

  private static void collect(List<TreeItem> items, boolean onlyVisible, List<TreeItem> found) {
    for (TreeItem item : items) {
      if (onlyVisible && !item.isVisible()) {
        continue;
      }
      found.add(item);
      if (!onlyVisible || item.getState()) {
        collect(item.branchList(), onlyVisible, found);
      }
    }
  }

  /** The innermost item around an element, or null. */
  private TreeItem itemHolding(Element element) {
    TreeItem found = null;
    for (TreeItem inner = among(tops, element); inner != null; inner = among(inner.branchList(), element)) {
      found = inner;
    }
    return found;
  }

  private static TreeItem among(List<TreeItem> items, Element element) {
    for (TreeItem item : items) {
      if (DOM.isOrHasChild(item.getElement(), element)) {
        return item;
      }
    }
    return null;
  }

  private static native boolean isControl(Element element) /*-{
    return !!element.closest("input, select, textarea, button, label");
  }-*/;

  private static native boolean isTextField(Element element) /*-{
    return element.selectionStart != null;
  }-*/;

  final void announceState(TreeItem item) {
    treeListeners.fireItemStateChanged(item);
  }

  final void drawMarker(Image marker, boolean leaf, boolean open) {
    if (markerFolder != null) {
      marker.setUrl(markerFolder + "tree_" + (leaf ? "white" : open ? "open" : "closed") + ".gif");
    } else {
      (leaf ? markers.treeLeaf() : open ? markers.treeOpen() : markers.treeClosed()).applyTo(marker);
    }
  }

  @Override
  public int getTabIndex() {
    return FocusWidget.getFocusImpl().getTabIndex(getElement());
  }

  @Override
  public void setTabIndex(int position) {
    FocusWidget.getFocusImpl().setTabIndex(getElement(), position);
  }

  @Override
  public void setAccessKey(char letter) {
    FocusWidget.getFocusImpl().setAccessKey(getElement(), letter);
  }

  @Override
  public void setFocus(boolean takes) {
    if (takes) {
      FocusWidget.getFocusImpl().focus(getElement());
    } else {
      FocusWidget.getFocusImpl().blur(getElement());
    }
  }

  @Override
  public void addTreeListener(TreeListener listener) {
    treeListeners.add(listener);
  }

  @Override
  public void removeTreeListener(TreeListener listener) {
    treeListeners.remove(listener);
  }

  @Override
  public void addFocusListener(FocusListener listener) {
    listeners.focus().add(listener);
  }

  @Override
  public void removeFocusListener(FocusListener listener) {
    listeners.focus().remove(listener);
  }

  @Override
  public void addKeyboardListener(KeyboardListener listener) {
    listeners.keys().add(listener);
  }

  @Override
  public void removeKeyboardListener(KeyboardListener listener) {
    listeners.keys().remove(listener);
  }

  public void addMouseListener(MouseListener listener) {
    listeners.mouse().add(listener);
  }

  public void removeMouseListener(MouseListener listener) {
    listeners.mouse().remove(listener);
  }
}
