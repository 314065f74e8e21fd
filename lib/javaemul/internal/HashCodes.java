package javaemul.internal;

public final class HashCodes {
  private HashCodes() {}

  public static int getIdentityHashCode(Object value) {
    return System.identityHashCode(value);
  }

  public static int getObjectIdentityHashCode(Object value) {
    return System.identityHashCode(value);
  }
}
