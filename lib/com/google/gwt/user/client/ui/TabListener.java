package com.google.gwt.user.client.ui;

/** Hears of the selection of tabs, and can refuse it. */
public interface TabListener extends java.util.EventListener {
  /** False keeps the selection as it is. */
  boolean onBeforeTabSelected(SourcesTabEvents sender, int index);

  void onTabSelected(SourcesTabEvents sender, int index);
}
