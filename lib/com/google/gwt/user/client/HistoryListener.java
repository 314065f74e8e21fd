package com.google.gwt.user.client;

/** Hears of each change of the history token. */
public interface HistoryListener extends java.util.EventListener {
  void onHistoryChanged(String token);
}
