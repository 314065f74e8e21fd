package com.google.gwt.user.client.ui;

/** Hears of clicks. */
public interface ClickListener extends java.util.EventListener {
  void onClick(Widget sender);
}
