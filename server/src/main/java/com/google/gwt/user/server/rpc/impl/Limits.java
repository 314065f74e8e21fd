package com.google.gwt.user.server.rpc.impl;

/** What one request may cost. System properties set them. */
public final class Limits {
  public static final int BYTES = Integer.getInteger("gwtc.rpc.maxBytes", 8 << 20);
  static final int OBJECTS = Integer.getInteger("gwtc.rpc.maxObjects", 500_000);
  static final int DEPTH = Integer.getInteger("gwtc.rpc.maxDepth", 20_000);
  static final int DIGITS = Integer.getInteger("gwtc.rpc.maxDigits", 10_000);
  /** Digits parsed, and objects visited to hash and compare keys. */
  static final int WORK = Integer.getInteger("gwtc.rpc.maxWork", 20_000_000);

  private Limits() {}
}
