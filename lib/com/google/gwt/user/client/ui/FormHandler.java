package com.google.gwt.user.client.ui;

/** Hears that a form is about to be sent, and of the answer. */
public interface FormHandler extends java.util.EventListener {
  /** May cancel the event. */
  void onSubmit(FormSubmitEvent event);

  void onSubmitComplete(FormSubmitCompleteEvent event);
}
