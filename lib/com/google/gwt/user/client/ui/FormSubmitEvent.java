package com.google.gwt.user.client.ui;

import java.util.EventObject;

/** A form is about to be sent. */
public class FormSubmitEvent extends EventObject {
  private boolean stopped;

  public FormSubmitEvent(Object form) {
    super(form);
  }

  public boolean isCancelled() {
    return stopped;
  }

  /** True keeps the form from being sent. */
  public void setCancelled(boolean stopped) {
    this.stopped = stopped;
  }
}
