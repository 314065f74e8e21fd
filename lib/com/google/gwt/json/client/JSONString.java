package com.google.gwt.json.client;

import java.util.Objects;

/** A string. */
public class JSONString extends JSONValue {
  private final String text;

  public JSONString(String text) {
    this.text = Objects.requireNonNull(text);
  }

  public String stringValue() {
    return text;
  }

  /** The string in quotes, with escapes. */
  @Override
  public String toString() {
    return NativeJson.write(text);
  }
}
