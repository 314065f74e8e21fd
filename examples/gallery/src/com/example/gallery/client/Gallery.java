package com.example.gallery.client;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.user.client.History;
import com.google.gwt.user.client.ui.RootPanel;
import com.google.gwt.user.client.ui.SourcesTabEvents;
import com.google.gwt.user.client.ui.TabListener;
import com.google.gwt.user.client.ui.TabPanel;
import java.util.List;

/** Shows every widget. The history token is the name of the open tab. */
public class Gallery implements EntryPoint {
  private static final List<String> PAGES = List.of("Controls", "Navigation", "Layout");
  @Override
  public void onModuleLoad() {
    TabPanel tabs = new TabPanel();
    tabs.setWidth("100%");
    tabs.add(new Controls(), PAGES.get(0));
    tabs.add(new Navigation(), PAGES.get(1));
    tabs.add(new Layout(), PAGES.get(2));
    RootPanel.get("gallery").add(tabs);

    tabs.selectTab(pageOf(History.getToken()));
    History.addHistoryListener(token -> tabs.selectTab(pageOf(token)));
    tabs.addTabListener(new TabListener() {
      @Override
      public boolean onBeforeTabSelected(SourcesTabEvents sender, int index) {
        return index != tabs.getTabBar().getSelectedTab();
      }

      @Override
      public void onTabSelected(SourcesTabEvents sender, int index) {
        if (index != pageOf(History.getToken())) {
          History.newItem(PAGES.get(index));
        }
      }
    });
  }

  private static int pageOf(String token) {
    return Math.max(0, PAGES.indexOf(token));
  }
}
