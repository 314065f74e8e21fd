package com.google.gwt.user.client.ui;

/** Has content that can be aligned both ways. */
public interface HasAlignment extends HasHorizontalAlignment, HasVerticalAlignment {}
