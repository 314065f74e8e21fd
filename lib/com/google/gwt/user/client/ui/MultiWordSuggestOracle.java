package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.rpc.IsSerializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Suggests, in alphabetical order, the phrases that have the query at the start of a word. Case is ignored. */
public final class MultiWordSuggestOracle extends SuggestOracle {
  /** A phrase, and its markup with the matches in {@code strong}. */
  public static class MultiWordSuggestion implements Suggestion, IsSerializable {
    private String displayString;
    private String replacementString;

    public MultiWordSuggestion() {}

    public MultiWordSuggestion(String phrase, String markup) {
      replacementString = phrase;
      displayString = markup;
    }

    @Override
    public String getReplacementString() {
      return replacementString;
    }

    @Override
    public String getDisplayString() {
      return displayString;
    }
  }

  /** The phrases by their folded form. */
  private final Map<String, String> phrases = new HashMap<>();
  private final String separators;

  public MultiWordSuggestOracle() {
    this(" ");
  }

  /** Each of these characters ends a word, as a space does. */
  public MultiWordSuggestOracle(String separators) {
    this.separators = separators;
  }

  /** The phrase is text, not markup. */
  public void add(String phrase) {
    phrases.put(fold(phrase), phrase);
  }

  public void addAll(Collection<String> more) {
    for (String phrase : more) {
      add(phrase);
    }
  }

  public void clear() {
    phrases.clear();
  }

  @Override
  public boolean isDisplayStringHTML() {
    return true;
  }

  @Override
  public void requestSuggestions(Request question, Callback asker) {
    String query = fold(question.getQuery()).trim();
    while (query.contains("  ")) {
      query = query.replace("  ", " ");
    }
    List<String> matches = new ArrayList<>();
    for (String folded : phrases.keySet()) {
      if (!query.isEmpty() && find(folded, query, 0) >= 0) {
        matches.add(folded);
      }
    }
    Collections.sort(matches);
    List<Suggestion> found = new ArrayList<>();
    for (int i = 0; i < matches.size() && i < question.getLimit(); i++) {
      found.add(mark(matches.get(i), query));
    }
    asker.onSuggestionsReady(question, new Response(found));
  }

  /** Lower case with spaces for separators, character by character so that positions stay the same. */
  private String fold(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      folded[i] = folded[i] <= ' ' || separators.indexOf(folded[i]) >= 0 ? ' ' : Character.toLowerCase(folded[i]);
    }
    return new String(folded);
  }

  private static int find(String folded, String query, int from) {
    int at = folded.indexOf(query, from);
    while (at > 0 && folded.charAt(at - 1) != ' ') {
      at = folded.indexOf(query, at + 1);
    }
    return at;
  }

  private Suggestion mark(String folded, String query) {
    String phrase = phrases.get(folded);
    String markup = "";
    int done = 0;
    for (int at = find(folded, query, 0); at >= 0; at = find(folded, query, done)) {
      markup += escape(phrase.substring(done, at));
      done = at + query.length();
      markup += "<strong>" + escape(phrase.substring(at, done)) + "</strong>";
    }
    return new MultiWordSuggestion(phrase, markup + escape(phrase.substring(done)));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
