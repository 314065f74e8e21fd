package javaemul.internal;

import java.util.Objects;

public final class InternalPreconditions {
  private InternalPreconditions() {}

  public static <T> T checkNotNull(T value) {
    return Objects.requireNonNull(value);
  }

  public static void checkArgument(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException();
    }
  }

  public static void checkState(boolean holds) {
    if (!holds) {
      throw new IllegalStateException();
    }
  }

  public static void checkType(boolean holds) {
    if (!holds) {
      throw new ClassCastException();
    }
  }

  public static boolean isTypeChecked() {
    return true;
  }
}
