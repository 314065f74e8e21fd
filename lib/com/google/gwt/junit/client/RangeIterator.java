package com.google.gwt.junit.client;

import java.util.Iterator;

/** An iterator that cannot remove. */
public abstract class RangeIterator<T> implements Iterator<T> {
  @Override
  public void remove() {
    throw new UnsupportedOperationException();
  }
}
