package com.google.gwt.user.client.ui;

/** A {@link MouseListener} that ignores everything, for subclasses that want only some of its events. */
public class MouseListenerAdapter implements MouseListener {
  @Override
  public void onMouseEnter(Widget sender) {}

  @Override
  public void onMouseLeave(Widget sender) {}

  @Override
  public void onMouseDown(Widget sender, int x, int y) {}

  @Override
  public void onMouseMove(Widget sender, int x, int y) {}

  @Override
  public void onMouseUp(Widget sender, int x, int y) {}
}
