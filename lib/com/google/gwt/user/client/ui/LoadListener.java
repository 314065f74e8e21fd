package com.google.gwt.user.client.ui;

/** Hears that a picture has loaded, or could not. */
public interface LoadListener extends java.util.EventListener {
  void onLoad(Widget sender);

  void onError(Widget sender);
}
