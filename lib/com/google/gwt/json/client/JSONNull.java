package com.google.gwt.json.client;

/** JSON's {@code null}, which differs from a missing value. */
public class JSONNull extends JSONValue {
  private static final JSONNull ONLY = new JSONNull();

  private JSONNull() {}

  public static JSONNull getInstance() {
    return ONLY;
  }

  @Override
  public String toString() {
    return "null";
  }
}
