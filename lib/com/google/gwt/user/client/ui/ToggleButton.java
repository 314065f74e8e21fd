package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.impl.Aria;

/** A {@link CustomButton} that stays down until it is clicked again. Style: {@code gwt-ToggleButton}. */
public class ToggleButton extends CustomButton {
  {
    setStyleName("gwt-ToggleButton");
    Aria.set(getElement(), "pressed", false);
  }

  public ToggleButton() {}

  public ToggleButton(String up) {
    super(up);
  }

  public ToggleButton(String up, String down) {
    super(up, down);
  }

  public ToggleButton(String up, ClickListener onClick) {
    super(up, onClick);
  }

  public ToggleButton(Image up) {
    super(up);
  }

  public ToggleButton(Image up, Image down) {
    super(up, down);
  }

  public ToggleButton(Image up, ClickListener onClick) {
    super(up, onClick);
  }

  public ToggleButton(Image up, Image down, ClickListener onClick) {
    super(up, down, onClick);
  }

  @Override
  public boolean isDown() {
    return super.isDown();
  }

  @Override
  public void setDown(boolean down) {
    turn(down);
  }

  @Override
  protected void onClick() {
    turn(!super.isDown());
    super.onClick();
  }

  private void turn(boolean down) {
    super.setDown(down);
    Aria.set(getElement(), "pressed", down);
  }
}
