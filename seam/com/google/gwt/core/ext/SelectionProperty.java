package com.google.gwt.core.ext;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;

/** A property whose values tell permutations apart. */
public interface SelectionProperty {
  String getName();

  String getCurrentValue();

  SortedSet<String> getPossibleValues();

  /** What {@code set-property-fallback} says, or the empty string. */
  String getFallbackValue();

  /** The values whose rules serve where this one has none, nearest first. */
  List<? extends Set<String>> getFallbackValues(String value);
}
