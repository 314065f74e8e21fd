package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;

/**
 * A row of tabs. Styles: {@code gwt-TabBar}, {@code gwt-TabBarItem} and {@code gwt-TabBarItem-selected}, with
 * {@code gwt-TabBarFirst} before the tabs and {@code gwt-TabBarRest} after them.
 */
public class TabBar extends Composite implements SourcesTabEvents, ClickListener {
  /** The tab around a widget. */
  private final class Holder extends SimplePanel {
    Holder(Widget caption) {
      setWidget(caption);
      sinkEvents(Event.ONCLICK);
    }

    @Override
    public void onBrowserEvent(Event event) {
      if (DOM.eventGetType(event) == Event.ONCLICK) {
        onClick(this);
      }
    }
  }

  private final HorizontalPanel row = new HorizontalPanel();
  private final TabListenerCollection listeners = new TabListenerCollection();
  private Widget chosen;

  public TabBar() {
    initWidget(row);
    setStyleName("gwt-TabBar");
    Aria.role(getElement(), "tablist");
    Events.listen(getElement(), "keydown", this::followKey);
    row.setVerticalAlignment(HasVerticalAlignment.ALIGN_BOTTOM);
    row.setCellHeight(addFiller("gwt-TabBarFirst"), "100%");
    row.setCellWidth(addFiller("gwt-TabBarRest"), "100%");
  }

  private Widget addFiller(String style) {
    Label filler = new HTML("&nbsp;", true);
    filler.setStyleName(style);
    filler.setHeight("100%");
    Aria.set(filler.getElement(), "hidden", true);
    row.add(filler);
    return filler;
  }

  public int getTabCount() {
    return row.getWidgetCount() - 2;
  }

  /** -1 if none is selected. */
  public int getSelectedTab() {
    return chosen == null ? -1 : row.getWidgetIndex(chosen) - 1;
  }

  /** The caption as it was given, or the markup of a widget; null past the last tab. */
  public String getTabHTML(int index) {
    if (index >= getTabCount()) {
      return null;
    }
    Element tab = tabAt(index).getElement();
    boolean isText = tabAt(index) instanceof Label && !(tabAt(index) instanceof HTML);
    return isText ? DOM.getInnerText(tab) : DOM.getInnerHTML(tab);
  }

  public void addTab(String text) {
    insertTab(text, getTabCount());
  }

  public void addTab(String caption, boolean isHtml) {
    insertTab(caption, isHtml, getTabCount());
  }

  public void addTab(Widget caption) {
    insertTab(caption, getTabCount());
  }

  public void insertTab(String text, int position) {
    insertTab(text, false, position);
  }

  public void insertTab(String caption, boolean isHtml, int position) {
    insertAt(labelTab(caption, isHtml), position);
  }

  public void insertTab(Widget caption, int position) {
    WidgetCollection.checkIndex(position, getTabCount() + 1);
    insertAt(widgetTab(caption), position);
  }

  public void removeTab(int index) {
    removeAt(index);
  }

  /** Selects a tab, or with -1 none. False if a listener refused. */
  public boolean selectTab(int index) {
    WidgetCollection.checkIndex(index + 1, getTabCount() + 1);
    if (!listeners.fireBeforeTabSelected(this, index)) {
      return false;
    }
    chosen = index < 0 ? null : tabAt(index);
    restyle();
    if (index >= 0) {
      listeners.fireTabSelected(this, index);
    }
    return true;
  }

  @Override
  public void onClick(Widget tab) {
    int index = row.getWidgetIndex(tab) - 1;
    if (index >= 0 && index < getTabCount()) {
      selectTab(index);
    }
  }

  @Override
  public void addTabListener(TabListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeTabListener(TabListener listener) {
    listeners.remove(listener);
  }

  final Widget tabAt(int index) {
    return row.getWidget(index + 1);
  }

  final Widget labelTab(String caption, boolean isHtml) {
    Label tab = isHtml ? new HTML(caption, false) : new Label(caption, false);
    tab.addClickListener(this);
    return tab;
  }

  final Widget widgetTab(Widget caption) {
    return new Holder(caption);
  }

  final void insertAt(Widget tab, int position) {
    WidgetCollection.checkIndex(position, getTabCount() + 1);
    tab.setStyleName("gwt-TabBarItem");
    Aria.clickByKeyboard(Aria.role(tab.getElement(), "tab"));
    row.insert(tab, position + 1);
    restyle();
  }

  final void removeAt(int index) {
    WidgetCollection.checkIndex(index, getTabCount());
    chosen = chosen == tabAt(index) ? null : chosen;
    row.remove(tabAt(index));
    restyle();
  }

  /** Tab stops at one tab only: the selected one, or else the first. */
  private void restyle() {
    for (int index = 0; index < getTabCount(); index++) {
      Element tab = tabAt(index).getElement();
      boolean selected = tabAt(index) == chosen;
      setStyleName(tab, "gwt-TabBarItem-selected", selected);
      Aria.set(tab, "selected", selected);
      DOM.setElementPropertyInt(tab, "tabIndex", selected || chosen == null && index == 0 ? 0 : -1);
    }
  }

  private void followKey(Event event) {
    int index = 0;
    while (index < getTabCount() && tabAt(index).getElement() != DOM.eventGetTarget(event)) {
      index++;
    }
    int next = index < getTabCount() ? Arrows.step(event, getElement(), false, index, getTabCount()) : -1;
    if (next >= 0) {
      FocusWidget.getFocusImpl().focus(tabAt(next).getElement());
      selectTab(next);
    }
  }
}
