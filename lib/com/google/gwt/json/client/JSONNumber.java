package com.google.gwt.json.client;

/** A number. */
public class JSONNumber extends JSONValue {
  private final double number;

  public JSONNumber(double number) {
    this.number = number;
  }

  public double getValue() {
    return number;
  }

  /** A whole number has no fraction. JSON has no NaN and no infinity, so they are written as null. */
  @Override
  public String toString() {
    return NativeJson.write(number);
  }
}
