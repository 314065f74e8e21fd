package com.example.cal.server.spelling;

import com.example.cal.client.spelling.SpellingService;
import com.google.gwt.user.server.rpc.RemoteServiceServlet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Knows a few English words that appointments often have. */
public class SpellingServiceImpl extends RemoteServiceServlet implements SpellingService {
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final List<String> KNOWN = List.of("anniversary", "birthday", "breakfast", "concert", "conference",
      "deadline", "dentist", "holiday", "interview", "meeting", "rehearsal", "restaurant");

  @Override
  public String correct(String text) {
    return WORD.matcher(text).replaceAll(match -> correctWord(match.group()));
  }

  /** The first letter is trusted, and keeps its case. */
  private static String correctWord(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return KNOWN.stream()
        .filter(known -> known.charAt(0) == lower.charAt(0) && !lower.startsWith(known) && isOneEditApart(known, lower))
        .findFirst()
        .map(known -> word.charAt(0) + known.substring(1))
        .orElse(word);
  }

  private static boolean isOneEditApart(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int front = 0;
    int back = 0;
    while (front < shorter && one.charAt(front) == other.charAt(front)) {
      front++;
    }
    while (front + back < shorter && one.charAt(one.length() - 1 - back) == other.charAt(other.length() - 1 - back)) {
      back++;
    }
    return Math.max(one.length(), other.length()) - front - back == 1;
  }
}
