package com.google.gwt.user.client.ui;

import java.util.Iterator;

/** Holds widgets. Its iterator can remove them. */
public interface HasWidgets extends Iterable<Widget> {
  /** May throw {@link UnsupportedOperationException} where a child needs a position. */
  void add(Widget child);

  /** False if it was not a child. */
  boolean remove(Widget child);

  void clear();

  @Override
  Iterator<Widget> iterator();
}
