package com.google.gwt.i18n.client;

import java.util.ArrayList;
import java.util.List;

/** A field of a date pattern, such as {@code MMM}, or the text between two fields. */
final class DatePart {
  private static final String LETTERS = "GyQMLdEcaBHhKkmsSzvZ";

  /** Zero for text. */
  final char letter;
  final String text;

  private DatePart(char letter, String text) {
    this.letter = letter;
    this.text = text;
  }

  static List<DatePart> split(String pattern) {
    List<DatePart> parts = new ArrayList<>();
    String literal = "";
    boolean quoted = false;
    int at = 0;
    while (at < pattern.length()) {
      int start = at;
      char next = pattern.charAt(at++);
      if (next == '\'') {
        if (pattern.startsWith("'", at)) {
          literal += pattern.charAt(at++);
        } else {
          quoted = !quoted;
        }
      } else if (quoted || LETTERS.indexOf(next) < 0) {
        literal += next;
      } else {
        while (at < pattern.length() && pattern.charAt(at) == next) {
          at++;
        }
        addText(parts, literal);
        literal = "";
        parts.add(new DatePart(next, pattern.substring(start, at)));
      }
    }
    if (quoted) {
      throw new IllegalArgumentException("A quote is never closed in the pattern \"" + pattern + "\"");
    }
    addText(parts, literal);
    return parts;
  }

  private static void addText(List<DatePart> parts, String text) {
    if (!text.isEmpty()) {
      parts.add(new DatePart((char) 0, text));
    }
  }

  int width() {
    return text.length();
  }

  boolean isNumeric() {
    return "ydHhKkmsS".indexOf(letter) >= 0 || ("ML".indexOf(letter) >= 0 && width() < 3);
  }

  /** Of the names for this field, those of its width. */
  String[] choose(String[] shortNames, String[] fullNames, String[] narrowNames) {
    return width() < 4 ? shortNames : width() == 5 ? narrowNames : fullNames;
  }
}
