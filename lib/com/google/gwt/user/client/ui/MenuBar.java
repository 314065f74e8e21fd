package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.DeferredCommand;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.ui.impl.FocusImpl;
import java.util.ArrayList;
import java.util.List;

/**
 * A row or column of items, each of which runs a command or opens another menu. The focus stays on the outermost menu,
 * and keys go to the innermost that is open. Style: {@code gwt-MenuBar}.
 */
public class MenuBar extends Widget implements PopupListener {
  /** Holds an open submenu. */
  private static final class Dropdown extends PopupPanel {
    private final MenuBar menu;

    Dropdown(MenuBar menu) {
      super(true);
      this.menu = menu;
      setWidget(menu);
    }

    @Override
    public boolean onEventPreview(Event event) {
      int type = DOM.eventGetType(event);
      if (type == Event.ONKEYDOWN) {
        return !menu.followKey(event);
      }
      // A press on an outer menu is that menu's business, and must not close them all.
      for (MenuBar outer = menu.openedBy; outer != null && type == Event.ONMOUSEDOWN; outer = outer.openedBy) {
        if (DOM.isOrHasChild(outer.getElement(), DOM.eventGetTarget(event))) {
          return true;
        }
      }
      return super.onEventPreview(event);
    }
  }

  private final List<MenuItem> entries = new ArrayList<>();
  private final boolean column;

  /** The table's body for a column, and its only row otherwise. */
  private final Element holder;
  private boolean opensOnHover;
  private MenuItem highlighted;
  private MenuItem expanded;
  private Dropdown dropdown;
  private MenuBar openedBy;
  private boolean expandedByHover;

  /** A row. */
  public MenuBar() {
    this(false);
  }

  public MenuBar(boolean vertical) {
    column = vertical;
    setElement(Aria.role(FocusImpl.getFocusImplForPanel().createFocusable(), vertical ? "menu" : "menubar"));
    Element table = Tables.forLayout();
    DOM.appendChild(getElement(), table);
    Element body = Tables.append(table, "tbody");
    holder = vertical ? body : Tables.append(body, "tr");
    setStyleName("gwt-MenuBar");
    sinkEvents(Event.ONCLICK | Event.ONMOUSEDOWN | Event.ONMOUSEOVER | Event.ONMOUSEOUT);
    sinkEvents(Event.ONKEYDOWN | Event.FOCUSEVENTS);
  }

  public void addItem(MenuItem entry) {
    if (entry.getParentMenu() != null) {
      entry.getParentMenu().removeItem(entry);
    }
    DOM.appendChild(column ? Tables.append(holder, "tr") : holder, entry.getElement());
    entries.add(entry);
    entry.belongTo(this);
  }

  public MenuItem addItem(String text, Command action) {
    return added(new MenuItem(text, action));
  }

  public MenuItem addItem(String caption, boolean isHtml, Command action) {
    return added(new MenuItem(caption, isHtml, action));
  }

  public MenuItem addItem(String text, MenuBar opens) {
    return added(new MenuItem(text, opens));
  }

  public MenuItem addItem(String caption, boolean isHtml, MenuBar opens) {
    return added(new MenuItem(caption, isHtml, opens));
  }

  private MenuItem added(MenuItem entry) {
    addItem(entry);
    return entry;
  }

  public void removeItem(MenuItem entry) {
    if (entries.remove(entry)) {
      release(entry);
    }
  }

  public void clearItems() {
    for (MenuItem entry : entries) {
      release(entry);
    }
    entries.clear();
  }

  private void release(MenuItem entry) {
    if (entry == expanded) {
      collapse();
    }
    if (entry == highlighted) {
      highlight(null);
    }
    Panel.unlink(Tables.childHolding(holder, entry.getElement()));
    entry.belongTo(null);
  }

  public boolean getAutoOpen() {
    return opensOnHover;
  }

  /** Whether pointing at an item opens its menu, without a click. */
  public void setAutoOpen(boolean opensOnHover) {
    this.opensOnHover = opensOnHover;
  }

  protected List<MenuItem> getItems() {
    return entries;
  }

  protected MenuItem getSelectedItem() {
    return highlighted;
  }

  @Override
  public void onBrowserEvent(Event event) {
    MenuItem entry = entryHolding(DOM.eventGetTarget(event));
    switch (DOM.eventGetType(event)) {
      case Event.ONCLICK -> click(entry);
      case Event.ONMOUSEOVER -> point(entry);
      case Event.ONMOUSEOUT, Event.ONBLUR -> highlight(expanded);
      // A menu's command often acts on the field that has the focus, or on the selection.
      case Event.ONMOUSEDOWN -> DOM.eventPreventDefault(event);
      case Event.ONFOCUS -> highlight(highlighted != null || entries.isEmpty() ? highlighted : entries.get(0));
      case Event.ONKEYDOWN -> {
        if (followKey(event)) {
          DOM.eventPreventDefault(event);
        }
      }
    }
  }

  private MenuItem entryHolding(Element element) {
    for (MenuItem entry : entries) {
      if (DOM.isOrHasChild(entry.getElement(), element)) {
        return entry;
      }
    }
    return null;
  }

  private void click(MenuItem entry) {
    if (entry != null && entry == expanded && openedBy == null && !expandedByHover) {
      collapse();
    } else {
      choose(entry);
    }
    expandedByHover = false;
  }

  private void point(MenuItem entry) {
    if (entry == null || entry == expanded) {
      return;
    }
    boolean follows = opensOnHover || expanded != null || openedBy != null;
    highlight(entry);
    if (follows) {
      expand(entry);
      expandedByHover = true;
    }
  }

  private void choose(MenuItem entry) {
    if (entry == null) {
      return;
    }
    if (entry.getSubMenu() != null) {
      expand(entry);
      return;
    }
    closeAll();
    if (entry.getCommand() != null) {
      DeferredCommand.addCommand(entry.getCommand());
    }
  }

  /** Says whether the key meant something to the menu. */
  private boolean followKey(Event event) {
    int key = Aria.navigationKey(event, getElement());
    int next = Arrows.step(event, getElement(), column, entries.indexOf(highlighted), entries.size());
    boolean inwards = key == (column ? KeyboardListener.KEY_RIGHT : KeyboardListener.KEY_DOWN);
    boolean outwards = key == (column ? KeyboardListener.KEY_LEFT : KeyboardListener.KEY_UP);
    boolean leadsOn = highlighted != null && highlighted.getSubMenu() != null;
    if (next >= 0) {
      highlight(entries.get(next));
    } else if (key == KeyboardListener.KEY_ENTER || key == ' ' || inwards && leadsOn) {
      choose(highlighted);
    } else if (openedBy != null && (key == KeyboardListener.KEY_ESCAPE || outwards && openedBy.column == column)) {
      openedBy.collapse();
    } else if (openedBy != null && (inwards || outwards)) {
      outermost().openNeighbor(event, column);
    } else {
      if (key == KeyboardListener.KEY_TAB) {
        closeAll();
      }
      return false;
    }
    return true;
  }

  /** An arrow that leads out of a submenu sideways goes on along the bar. */
  private void openNeighbor(Event event, boolean fromColumn) {
    if (column != fromColumn) {
      expand(entries.get(Arrows.step(event, getElement(), column, entries.indexOf(expanded), entries.size())));
    }
  }

  private MenuBar outermost() {
    return openedBy == null ? this : openedBy.outermost();
  }

  private void highlight(MenuItem entry) {
    if (highlighted != null) {
      highlighted.removeStyleDependentName("selected");
    }
    highlighted = entry;
    if (entry != null) {
      entry.addStyleDependentName("selected");
    }
    Aria.refer(outermost().getElement(), "activedescendant", entry == null ? null : entry.getElement());
  }

  /** Closes the open submenu, and opens that of the entry if it has one. */
  private void expand(MenuItem entry) {
    if (entry == expanded) {
      return;
    }
    collapse();
    highlight(entry);
    MenuBar inner = entry.getSubMenu();
    if (inner == null) {
      return;
    }
    expanded = entry;
    inner.openedBy = this;
    inner.highlight(inner.entries.isEmpty() ? null : inner.entries.get(0));
    Aria.set(entry.getElement(), "expanded", true);
    Aria.refer(getElement(), "owns", inner.getElement());
    dropdown = new Dropdown(inner);
    dropdown.addPopupListener(this);
    dropdown.setPopupPositionAndShow((width, height) -> place(entry, width));
  }

  /** Beside or below the entry, and where it can be within the window. */
  private void place(MenuItem entry, int width) {
    int edge = Window.getScrollLeft() + Window.getClientWidth();
    int left = entry.getAbsoluteLeft() + (column ? entry.getOffsetWidth() : 0);
    if (left + width > edge) {
      left = (column ? entry.getAbsoluteLeft() : edge) - width;
    }
    dropdown.setPopupPosition(left, entry.getAbsoluteTop() + (column ? 0 : entry.getOffsetHeight()));
  }

  private void collapse() {
    if (dropdown != null) {
      dropdown.hide();
    }
  }

  private void closeAll() {
    MenuBar outermost = outermost();
    outermost.collapse();
    if (Aria.focused() != outermost.getElement()) {
      outermost.highlight(null);
    }
  }

  @Override
  public void onPopupClosed(PopupPanel closed, boolean byItself) {
    if (closed == dropdown) {
      dropdown.menu.openedBy = null;
      Aria.set(expanded.getElement(), "expanded", false);
      Aria.refer(getElement(), "owns", null);
      dropdown = null;
      expanded = null;
      highlight(highlighted);
    }
    if (byItself) {
      closeAll();
    }
  }

  @Override
  protected void onDetach() {
    collapse();
    super.onDetach();
  }
}
