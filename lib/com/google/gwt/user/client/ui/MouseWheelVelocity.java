package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;

/** How far the wheel turned in one event. */
public class MouseWheelVelocity {
  protected final int vY;

  public MouseWheelVelocity(Event wheel) {
    vY = DOM.eventGetMouseWheelVelocityY(wheel);
  }

  /** About 3 for a notch; negative is up. */
  public int getDeltaY() {
    return vY;
  }

  public boolean isSouth() {
    return getDeltaY() > 0;
  }

  public boolean isNorth() {
    return getDeltaY() < 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MouseWheelVelocity turn && turn.getDeltaY() == getDeltaY();
  }

  @Override
  public int hashCode() {
    return getDeltaY();
  }

  @Override
  public String toString() {
    return "<" + getDeltaY() + ">";
  }
}
