package com.google.gwt.junit.client;

import java.util.Iterator;

/** The values that a parameter of a benchmark takes. */
public interface Range<T> {
  Iterator<T> iterator();
}
