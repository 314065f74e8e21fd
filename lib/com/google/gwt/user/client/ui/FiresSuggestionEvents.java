package com.google.gwt.user.client.ui;

/** Accepts {@link SuggestionHandler}s. */
public interface FiresSuggestionEvents {
  void addEventHandler(SuggestionHandler handler);

  void removeEventHandler(SuggestionHandler handler);
}
