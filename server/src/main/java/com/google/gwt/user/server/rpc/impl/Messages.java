package com.google.gwt.user.server.rpc.impl;

import java.lang.reflect.Field;

/** The message that a {@code Throwable} was made with. The JDK hides it, so the rare cases need {@code Unsafe}. */
final class Messages {
  private Messages() {}

  static String get(Throwable thrown) throws ReflectiveOperationException {
    boolean isPlain = FieldsRead.isOfJdk(thrown.getClass().getMethod("getMessage").getDeclaringClass());
    return isPlain ? thrown.getMessage() : (String) access(thrown, false, null);
  }

  static void set(Throwable thrown, String message) throws ReflectiveOperationException {
    access(thrown, true, message);
  }

  private static Object access(Throwable thrown, boolean isSetting, String message) throws ReflectiveOperationException {
    Field field = Throwable.class.getDeclaredField("detailMessage");
    try {
      field.setAccessible(true);
    } catch (RuntimeException closed) {
      Class<?> type = Class.forName("sun.misc.Unsafe");
      Field instance = type.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      Object unsafe = instance.get(null);
      Object offset = type.getMethod("objectFieldOffset", Field.class).invoke(unsafe, field);
      return isSetting
          ? type.getMethod("putObject", Object.class, long.class, Object.class).invoke(unsafe, thrown, offset, message)
          : type.getMethod("getObject", Object.class, long.class).invoke(unsafe, thrown, offset);
    }
    if (isSetting) {
      field.set(thrown, message);
    }
    return field.get(thrown);
  }
}
