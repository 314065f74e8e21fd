package com.google.gwt.junit.client;

/** How a range goes from one value to the next. */
public final class Operator {
  public static Operator ADD = new Operator("+");
  public static Operator MULTIPLY = new Operator("*");

  private final String sign;

  private Operator(String sign) {
    this.sign = sign;
  }

  @Override
  public String toString() {
    return sign;
  }
}
