package com.google.gwt.json.client;

import java.util.Objects;

/** Reads JSON. No part of the text is ever run. */
public class JSONParser {
  private JSONParser() {}

  /**
   * Also accepts JavaScript's literals: names without quotes, single quotes, comments, trailing commas, hexadecimal
   * numbers and parentheses around a value. Anything else is a {@link JSONException}.
   */
  public static JSONValue parse(String text) {
    if (Objects.requireNonNull(text).isEmpty()) {
      throw new IllegalArgumentException("The text is empty");
    }
    JSONValue strict = NativeJson.parse(text);
    return strict != null ? strict : new LiteralReader(text).readAll();
  }
}
