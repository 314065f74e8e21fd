package com.google.gwt.user.client.ui;

/** Hears that the user has taken a suggestion. */
public interface SuggestionHandler extends java.util.EventListener {
  void onSuggestionSelected(SuggestionEvent event);
}
