package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.util.ArrayList;
import java.util.List;

/** Reads a reply: a JavaScript array, which is scanned and never run. Its tokens are taken from the end. */
final class ClientReader extends GraphReader {
  private final CodecTable table;
  private final String text;
  private final List<String> tokens = new ArrayList<>();
  private int at;

  ClientReader(CodecTable table, String text) throws SerializationException {
    this.table = table;
    this.text = text;
    int depth = 0;
    while (at < text.length()) {
      char unit = text.charAt(at++);
      if (unit == '[' || unit == ']') {
        depth += unit == '[' ? 1 : -1;
      } else if (unit == '"' || unit == '\'') {
        (depth == 2 ? strings : tokens).add(scanString(unit));
      } else if (depth == 1 && "0123456789-NI".indexOf(unit) >= 0) {
        int start = at - 1;
        while (",]".indexOf(text.charAt(at)) < 0) {
          at++;
        }
        tokens.add(text.substring(start, at));
      }
    }
    int version = readInt();
    if (depth != 0 || version < GraphWriter.VERSION || version > GraphWriter.VERSION + 1 || (readInt() & 1) != 0) {
      throw new SerializationException("The reply is cut short, or in a format that this client does not read");
    }
  }

  /** A long string comes in pieces that are joined by a plus. */
  private String scanString(char quote) {
    StringBuilder string = new StringBuilder();
    while (true) {
      char unit = text.charAt(at++);
      if (unit != quote) {
        string.append(unit == '\\' ? scanEscape() : unit);
      } else if (text.charAt(at) == '+') {
        at += 2;
      } else {
        return string.toString();
      }
    }
  }

  private char scanEscape() {
    char letter = text.charAt(at++);
    if (letter == 'u' || letter == 'x') {
      int start = at;
      at += letter == 'u' ? 4 : 2;
      return (char) Integer.parseInt(text.substring(start, at), 16);
    }
    int known = "0btnfr".indexOf(letter);
    return known < 0 ? letter : "\0\b\t\n\f\r".charAt(known);
  }

  @Override
  protected String nextToken() {
    return tokens.remove(tokens.size() - 1);
  }

  @Override
  protected Frame begin(String signature, Frame holder) throws SerializationException {
    return new Frame(table.codecOf(signature), null);
  }

  @Override
  public int readInt() {
    return (int) readDouble();
  }

  @Override
  public double readDouble() {
    return toNumber(nextToken());
  }

  private static native double toNumber(String token) /*-{
    return +token;
  }-*/;
}
