package com.google.gwt.user.client.ui.impl;

/** What a form and the frame that receives its answer report to. */
public interface FormPanelImplHost {
  /** False keeps the form from being sent. */
  boolean onFormSubmit();

  void onFrameLoad();
}
