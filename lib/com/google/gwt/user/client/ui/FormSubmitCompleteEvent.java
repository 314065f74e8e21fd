package com.google.gwt.user.client.ui;

import java.util.EventObject;

/** The server has answered a form. */
public class FormSubmitCompleteEvent extends EventObject {
  private final String answer;

  public FormSubmitCompleteEvent(Object form, String answer) {
    super(form);
    this.answer = answer;
  }

  /** The body of the answer as HTML; null if it came from another origin. */
  public String getResults() {
    return answer;
  }
}
