package com.google.gwt.user.client.ui;

/** A picture that can be shown any number of times. */
public abstract class AbstractImagePrototype {
  /** Makes an existing image show this picture. */
  public abstract void applyTo(Image image);

  public abstract Image createImage();

  /** Markup that shows the picture. */
  public abstract String getHTML();
}
