package com.google.gwt.user.client.rpc;

/** Receives the outcome of a remote call. Exactly one of its methods is called, once. */
public interface AsyncCallback<T> {
  void onFailure(Throwable caught);

  void onSuccess(T result);
}
