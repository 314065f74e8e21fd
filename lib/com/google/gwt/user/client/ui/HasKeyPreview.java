package com.google.gwt.user.client.ui;

/** Sees keys before their target does. False cancels the key. */
public interface HasKeyPreview {
  boolean onKeyDownPreview(char key, int modifiers);

  boolean onKeyPressPreview(char key, int modifiers);

  boolean onKeyUpPreview(char key, int modifiers);
}
