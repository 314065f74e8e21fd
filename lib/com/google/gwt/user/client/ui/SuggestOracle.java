package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.rpc.IsSerializable;
import java.util.Collection;

/** Knows what to suggest for the text in a {@link SuggestBox}. It may answer later, as from a server. */
public abstract class SuggestOracle {
  /** Something that the user may have meant. */
  public interface Suggestion {
    /** What the list shows. */
    String getDisplayString();

    /** What the box is filled with. */
    String getReplacementString();
  }

  /** Is given the answer to a request. */
  public interface Callback {
    void onSuggestionsReady(Request question, Response answer);
  }

  /** A text, and how many suggestions are wanted for it at most: 20, unless told. */
  public static class Request implements IsSerializable {
    private String query;
    private int limit;

    public Request() {
      this(null);
    }

    public Request(String text) {
      this(text, 20);
    }

    public Request(String text, int most) {
      query = text;
      limit = most;
    }

    public String getQuery() {
      return query;
    }

    public void setQuery(String text) {
      query = text;
    }

    public int getLimit() {
      return limit;
    }

    public void setLimit(int most) {
      limit = most;
    }
  }

  /** The suggestions, best first. */
  public static class Response implements IsSerializable {
    private Collection<? extends Suggestion> suggestions;

    public Response() {}

    public Response(Collection<? extends Suggestion> found) {
      suggestions = found;
    }

    public Collection<? extends Suggestion> getSuggestions() {
      return suggestions;
    }

    public void setSuggestions(Collection<? extends Suggestion> found) {
      suggestions = found;
    }
  }

  public abstract void requestSuggestions(Request question, Callback asker);

  /** Whether display strings are markup, and not text. */
  public boolean isDisplayStringHTML() {
    return false;
  }
}
