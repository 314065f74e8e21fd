package com.google.gwt.json.client;

/** Reads the literals of JavaScript, which servers written for {@code eval} send as if they were JSON. */
final class LiteralReader {
  private static final int MAX_DEPTH = 1000;

  private final String text;
  private int at;

  LiteralReader(String text) {
    this.text = text;
  }

  JSONValue readAll() {
    JSONValue value = value(0);
    skipBlanks();
    if (at < text.length()) {
      throw expected("the end");
    }
    return value;
  }

  private JSONValue value(int depth) {
    if (depth > MAX_DEPTH) {
      throw expected("less nesting");
    }
    if (take("{")) {
      return object(depth + 1);
    }
    if (take("[")) {
      return array(depth + 1);
    }
    if (take("(")) {
      JSONValue inner = value(depth + 1);
      need(")");
      return inner;
    }
    if (isAtQuote()) {
      return new JSONString(string());
    }
    String word = word("a value");
    return switch (word) {
      case "true", "false" -> JSONBoolean.getInstance(word.equals("true"));
      case "null", "undefined" -> JSONNull.getInstance();
      default -> number(word);
    };
  }

  private JSONValue object(int depth) {
    JSONObject object = new JSONObject();
    while (!take("}")) {
      String name = isAtQuote() ? string() : word("a name");
      need(":");
      object.put(name, value(depth));
      if (!take(",")) {
        need("}");
        break;
      }
    }
    return object;
  }

  private JSONValue array(int depth) {
    JSONArray array = new JSONArray();
    while (!take("]")) {
      boolean gap = take(",");
      array.set(array.size(), gap ? null : value(depth));
      if (!gap && !take(",")) {
        need("]");
        break;
      }
    }
    return array;
  }

  private JSONValue number(String word) {
    boolean negative = word.startsWith("-");
    double size = NativeJson.number(negative && word.length() > 1 ? word.substring(1) : word);
    if (Double.isNaN(size) && !word.equals("NaN")) {
      at -= word.length();
      throw expected("a value");
    }
    return new JSONNumber(negative ? -size : size);
  }

  /** A run of the characters of names and numerals. */
  private String word(String wanted) {
    int start = at;
    while (at < text.length() && isInWord(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw expected(wanted);
    }
    return text.substring(start, at);
  }

  private static boolean isInWord(char c) {
    boolean alphanumeric = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9';
    return alphanumeric || "_$.+-".indexOf(c) >= 0 || c > 0xa0 && !isBlank(c);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || "\u00a0\u2028\u2029\ufeff".indexOf(c) >= 0;
  }

  private boolean isAtQuote() {
    return text.startsWith("\"", at) || text.startsWith("'", at);
  }

  private String string() {
    char quote = next();
    String content = "";
    for (char c = next(); c != quote; c = next()) {
      content += c == '\\' ? escape(next()) : String.valueOf(c);
    }
    return content;
  }

  private String escape(char letter) {
    int known = "bfnrtv0".indexOf(letter);
    if (known >= 0) {
      return String.valueOf("\b\f\n\r\t\13\0".charAt(known));
    }
    if (letter == '\n' || letter == '\r') {
      at += letter == '\r' && text.startsWith("\n", at) ? 1 : 0;
      return "";
    }
    if (letter != 'u' && letter != 'x') {
      return String.valueOf(letter);
    }
    int code = 0;
    for (int left = letter == 'u' ? 4 : 2; left > 0; left--) {
      int digit = "0123456789abcdefABCDEF".indexOf(next());
      if (digit < 0) {
        throw expected("a hexadecimal digit");
      }
      code = code * 16 + (digit < 16 ? digit : digit - 6);
    }
    return String.valueOf((char) code);
  }

  private char next() {
    if (at == text.length()) {
      throw expected("the end of the string");
    }
    return text.charAt(at++);
  }

  private boolean take(String sign) {
    skipBlanks();
    boolean found = text.startsWith(sign, at);
    at += found ? 1 : 0;
    return found;
  }

  private void need(String sign) {
    if (!take(sign)) {
      throw expected(sign);
    }
  }

  private void skipBlanks() {
    while (at < text.length()) {
      if (isBlank(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw expected("the end of the comment");
        }
        at = end + 2;
      } else {
        return;
      }
    }
  }

  private JSONException expected(String what) {
    return new JSONException("Expected " + what + " at position " + at);
  }
}
