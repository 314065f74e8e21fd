package javaemul.internal;

public final class ArrayStamper {
  private ArrayStamper() {}

  /** Gives a JavaScript array the type of {@code model}. */
  public static native <T> T[] stampJavaTypeInfo(Object array, T[] model) /*-{
    array.$$ = model.$$;
    return array;
  }-*/;
}
