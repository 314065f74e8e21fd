package com.google.gwt.json.client;

/** True or false. There is one instance of each. */
public class JSONBoolean extends JSONValue {
  private static final JSONBoolean YES = new JSONBoolean();
  private static final JSONBoolean NO = new JSONBoolean();

  private JSONBoolean() {}

  public static JSONBoolean getInstance(boolean truth) {
    return truth ? YES : NO;
  }

  public boolean booleanValue() {
    return this == YES;
  }

  @Override
  public String toString() {
    return String.valueOf(booleanValue());
  }
}
