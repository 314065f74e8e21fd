package com.google.gwt.user.client.ui;

/** Accepts {@link FormHandler}s. */
public interface FiresFormEvents {
  void addFormHandler(FormHandler handler);

  void removeFormHandler(FormHandler handler);
}
