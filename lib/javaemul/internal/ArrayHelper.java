package javaemul.internal;

import java.util.Arrays;

/** Treats an array of references as the JavaScript array that it is. */
public final class ArrayHelper {
  private ArrayHelper() {}

  public static <T> T[] createFrom(T[] model, int length) {
    return Arrays.copyOf(Arrays.copyOf(model, 0), length);
  }

  public static <T> T[] clone(T[] array, int from, int to) {
    return Arrays.copyOfRange(array, from, to);
  }

  public static native int getLength(Object array) /*-{
    return array.length;
  }-*/;

  public static native void setLength(Object array, int length) /*-{
    const before = array.length;
    array.length = length;
    array.fill(null, before);
  }-*/;

  public static native void removeFrom(Object array, int index, int count) /*-{
    array.splice(index, count);
  }-*/;

  public static native void insertTo(Object array, int index, Object item) /*-{
    array.splice(index, 0, item);
  }-*/;
}
