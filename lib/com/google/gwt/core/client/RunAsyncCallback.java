package com.google.gwt.core.client;

/** What {@link GWT#runAsync} calls once it has tried to load the code. */
public interface RunAsyncCallback {
  /** Code that only this method leads to is left out of the first download. */
  void onSuccess();

  /** The code could not be loaded. Another call of {@code runAsync} tries again. */
  void onFailure(Throwable reason);
}
