package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link FormHandler} that it holds when the event begins. */
public class FormHandlerCollection extends ArrayList<FormHandler> {
  /** Whether the handlers canceled the event. */
  public boolean fireOnSubmit(Object form) {
    FormSubmitEvent submission = new FormSubmitEvent(form);
    for (FormHandler each : new ArrayList<>(this)) {
      each.onSubmit(submission);
    }
    return submission.isCancelled();
  }

  public void fireOnComplete(Object form, String answer) {
    FormSubmitCompleteEvent completion = new FormSubmitCompleteEvent(form, answer);
    for (FormHandler each : new ArrayList<>(this)) {
      each.onSubmitComplete(completion);
    }
  }
}
