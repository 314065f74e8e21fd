package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.impl.Aria;
import java.util.Iterator;

/**
 * A {@link TabBar} above a {@link DeckPanel}. No page is shown until {@link #selectTab} is called. Styles:
 * {@code gwt-TabPanel}, and {@code gwt-TabPanelBottom} on the deck.
 */
public class TabPanel extends Composite implements TabListener, SourcesTabEvents, HasWidgets, IndexedPanel {
  /** Changes only together with the pages. */
  private static final class Tabs extends TabBar {
    @Override
    public void insertTab(String caption, boolean isHtml, int position) {
      throw useThePanel();
    }

    @Override
    public void insertTab(Widget caption, int position) {
      throw useThePanel();
    }

    @Override
    public void removeTab(int index) {
      throw useThePanel();
    }
  }

  /** Grows only together with the tabs. A page that leaves takes its tab along. */
  private final class Pages extends DeckPanel {
    @Override
    public void add(Widget page) {
      throw useThePanel();
    }

    @Override
    public void insert(Widget page, int position) {
      throw useThePanel();
    }

    @Override
    public void clear() {
      throw useThePanel();
    }

    @Override
    public boolean remove(Widget page) {
      if (page != null && page.getParent() == this) {
        tabs.removeAt(getWidgetIndex(page));
      }
      return super.remove(page);
    }

    void insertWithTab(Widget page, Widget tab, int position) {
      int index = adjustIndex(page, position);
      page.removeFromParent();
      tabs.insertAt(tab, index);
      Aria.refer(tab.getElement(), "controls", getElement());
      super.insert(page, index);
    }
  }

  private final TabBar tabs = new Tabs();
  private final Pages pages = new Pages();
  private final TabListenerCollection listeners = new TabListenerCollection();

  public TabPanel() {
    tabs.setWidth("100%");
    tabs.addTabListener(this);
    pages.setStyleName("gwt-TabPanelBottom");
    Aria.role(pages.getElement(), "tabpanel");
    VerticalPanel both = new VerticalPanel();
    both.add(tabs);
    both.add(pages);
    both.setCellHeight(pages, "100%");
    initWidget(both);
    setStyleName("gwt-TabPanel");
  }

  private static RuntimeException useThePanel() {
    return new UnsupportedOperationException("Add a page together with its tab, and remove it, through the TabPanel");
  }

  /** Throws: a page needs a caption. */
  @Override
  public void add(Widget page) {
    throw useThePanel();
  }

  public void add(Widget page, String text) {
    insert(page, text, getWidgetCount());
  }

  public void add(Widget page, String caption, boolean isHtml) {
    insert(page, caption, isHtml, getWidgetCount());
  }

  public void add(Widget page, Widget caption) {
    insert(page, caption, getWidgetCount());
  }

  public void insert(Widget page, String text, int position) {
    insert(page, text, false, position);
  }

  public void insert(Widget page, String caption, boolean isHtml, int position) {
    pages.insertWithTab(page, tabs.labelTab(caption, isHtml), position);
  }

  public void insert(Widget page, Widget caption, int position) {
    pages.insertWithTab(page, tabs.widgetTab(caption), position);
  }

  @Override
  public boolean remove(Widget page) {
    return pages.remove(page);
  }

  @Override
  public boolean remove(int position) {
    return pages.remove(position);
  }

  @Override
  public void clear() {
    while (getWidgetCount() != 0) {
      remove(getWidget(0));
    }
  }

  @Override
  public int getWidgetCount() {
    return pages.getWidgetCount();
  }

  @Override
  public Widget getWidget(int position) {
    return pages.getWidget(position);
  }

  @Override
  public int getWidgetIndex(Widget page) {
    return pages.getWidgetIndex(page);
  }

  @Override
  public Iterator<Widget> iterator() {
    return pages.iterator();
  }

  public TabBar getTabBar() {
    return tabs;
  }

  public DeckPanel getDeckPanel() {
    return pages;
  }

  public void selectTab(int position) {
    tabs.selectTab(position);
  }

  @Override
  public boolean onBeforeTabSelected(SourcesTabEvents bar, int position) {
    return listeners.fireBeforeTabSelected(this, position);
  }

  @Override
  public void onTabSelected(SourcesTabEvents bar, int position) {
    pages.showWidget(position);
    Aria.refer(pages.getElement(), "labelledby", tabs.tabAt(position).getElement());
    listeners.fireTabSelected(this, position);
  }

  @Override
  public void addTabListener(TabListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeTabListener(TabListener listener) {
    listeners.remove(listener);
  }
}
