package com.google.gwt.junit.client.impl;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the rows of {@code @CsvSource} and {@code @CsvFileSource}. A value that is empty, and not quoted, is null. */
public final class Csv {
  private final String delimiter;
  private final char quote;
  private final boolean trims;
  private final String emptyValue;
  private final List<String> nullValues;
  private String text;
  private int at;

  public Csv(String delimiter, char quote, boolean trims, String emptyValue, String... nullValues) {
    this.delimiter = delimiter;
    this.quote = quote;
    this.trims = trims;
    this.emptyValue = emptyValue;
    this.nullValues = Arrays.asList(nullValues);
  }

  /** Each line is one row. */
  public List<Object[]> lines(int skipped, String... lines) {
    List<Object[]> rows = new ArrayList<>();
    for (String line : lines) {
      text = line;
      at = 0;
      if (line.isEmpty()) {
        throw new IllegalArgumentException("a line of @CsvSource is empty");
      }
      rows.add(row());
    }
    return rows.stream().skip(skipped).toList();
  }

  /** Blank lines and those that begin with {@code #} are no rows. */
  public List<Object[]> block(int skipped, String block) {
    text = block.replace("\r\n", "\n");
    at = 0;
    List<Object[]> rows = new ArrayList<>();
    while (at < text.length()) {
      int end = (text + "\n").indexOf('\n', at);
      if (text.charAt(at) == '#' || text.substring(at, end).isBlank()) {
        at = end + 1;
      } else {
        rows.add(row());
      }
    }
    return rows.stream().skip(skipped).toList();
  }

  public List<Object[]> file(int skipped, String name, InputStream stream, String encoding) throws IOException {
    if (stream == null) {
      throw new IllegalArgumentException("the classpath has no resource " + name);
    }
    return block(skipped, new String(stream.readAllBytes(), encoding));
  }

  private Object[] row() {
    List<Object> values = new ArrayList<>();
    for (boolean hasMore = true; hasMore; at += hasMore ? delimiter.length() : 1) {
      String value = value();
      values.add(nullValues.contains(value) ? null : value);
      hasMore = text.startsWith(delimiter, at);
    }
    return values.toArray();
  }

  private String value() {
    while (trims && !isAtEnd() && text.charAt(at) <= ' ') {
      at++;
    }
    StringBuilder quoted = at < text.length() && text.charAt(at) == quote ? quoted() : null;
    int start = at;
    while (!isAtEnd()) {
      at++;
    }
    String rest = text.substring(start, at);
    if (quoted == null) {
      String value = trims ? rest.trim() : rest;
      return value.isEmpty() ? null : value;
    }
    if (!rest.isBlank()) {
      return quote + quoted.toString() + quote + rest;
    }
    return quoted.isEmpty() ? emptyValue : quoted.toString();
  }

  private StringBuilder quoted() {
    StringBuilder value = new StringBuilder();
    for (at++; at < text.length(); at++) {
      if (text.charAt(at) == quote && (++at == text.length() || text.charAt(at) != quote)) {
        break;
      }
      value.append(text.charAt(at));
    }
    return value;
  }

  private boolean isAtEnd() {
    return at >= text.length() || text.charAt(at) == '\n' || text.startsWith(delimiter, at);
  }
}
