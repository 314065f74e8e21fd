package com.google.gwt.user.client.ui;

import java.util.EventObject;

/** The user has taken a suggestion in a {@link SuggestBox}, which is the source. */
public class SuggestionEvent extends EventObject {
  private final transient SuggestOracle.Suggestion taken;

  public SuggestionEvent(SuggestBox box, SuggestOracle.Suggestion taken) {
    super(box);
    this.taken = taken;
  }

  public SuggestOracle.Suggestion getSelectedSuggestion() {
    return taken;
  }

  /** The suggestion's replacement string. */
  @Override
  public String toString() {
    return taken.getReplacementString();
  }
}
