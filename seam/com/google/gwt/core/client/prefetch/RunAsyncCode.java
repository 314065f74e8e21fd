package com.google.gwt.core.client.prefetch;

import com.google.gwt.core.client.JavaScriptObject;

/** The fragments behind the calls of {@code GWT.runAsync} that have one name. */
public class RunAsyncCode implements PrefetchableResource {
  private final String name;

  private RunAsyncCode(String name) {
    this.name = name;
  }

  /** The compiler replaces each call by one of {@code named}, so that the program needs no names of classes. */
  public static RunAsyncCode runAsyncCode(Class<?> name) {
    throw new UnsupportedOperationException("runAsyncCode works only when Java code calls it with a class literal");
  }

  static RunAsyncCode named(String name) {
    return new RunAsyncCode(name);
  }

  /** The number of its fragment, from 1. It is -1 if all of its code is in the first download. */
  public native int getSplitPoint() /*-{
    var numbers = this.@RunAsyncCode::parts()().numbers;
    return numbers.length > 0 ? numbers[numbers.length - 1] + 1 : -1;
  }-*/;

  public native boolean isLoaded() /*-{
    return this.@RunAsyncCode::parts()().isLoaded;
  }-*/;

  /** Runs {@code then} in a later task, whether or not the code has arrived. */
  native void load(Runnable then) /*-{
    Promise.resolve(this.@RunAsyncCode::parts()().load()).then(() => setTimeout($entry(() => then.@Runnable::run()())));
  }-*/;

  /** Only a program that has fragments declares {@code $gwtcShared}. */
  private native JavaScriptObject parts() /*-{
    if (typeof $gwtcShared == "object") {
      return $gwtcShared["code named"](this.@RunAsyncCode::name);
    }
    return { numbers: [], isLoaded: true, load: () => {} };
  }-*/;
}
