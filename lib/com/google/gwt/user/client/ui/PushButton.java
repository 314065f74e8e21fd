package com.google.gwt.user.client.ui;

/** A {@link CustomButton} that is down while it is pressed. Style: {@code gwt-PushButton}. */
public class PushButton extends CustomButton {
  {
    setStyleName("gwt-PushButton");
  }

  public PushButton() {}

  public PushButton(String up) {
    super(up);
  }

  public PushButton(String up, String down) {
    super(up, down);
  }

  public PushButton(String up, ClickListener onClick) {
    super(up, onClick);
  }

  public PushButton(String up, String down, ClickListener onClick) {
    super(up, down, onClick);
  }

  public PushButton(Image up) {
    super(up);
  }

  public PushButton(Image up, Image down) {
    super(up, down);
  }

  public PushButton(Image up, ClickListener onClick) {
    super(up, onClick);
  }

  public PushButton(Image up, Image down, ClickListener onClick) {
    super(up, down, onClick);
  }

  @Override
  protected void onClickStart() {
    setDown(true);
  }

  @Override
  protected void onClickCancel() {
    setDown(false);
  }

  @Override
  protected void onClick() {
    setDown(false);
    super.onClick();
  }
}
