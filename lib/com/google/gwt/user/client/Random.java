package com.google.gwt.user.client;

/** The browser's random numbers. They cannot be seeded, and are not fit for secrets. */
public final class Random {
  private Random() {}

  /** At least 0, and less than 1. */
  public static double nextDouble() {
    return Math.random();
  }

  public static boolean nextBoolean() {
    return nextDouble() >= 0.5;
  }

  /** Any int. */
  public static int nextInt() {
    return (int) Math.floor((nextDouble() - 0.5) * 0x1p32);
  }

  /** At least 0, and less than the bound. */
  public static int nextInt(int bound) {
    return (int) (nextDouble() * bound);
  }
}
