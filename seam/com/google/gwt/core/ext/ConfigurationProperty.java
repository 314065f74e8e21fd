package com.google.gwt.core.ext;

import java.util.List;

/** A setting that is the same in all permutations. */
public interface ConfigurationProperty {
  String getName();

  /** One that takes a single value, and has none, gives a list with null in it. */
  List<String> getValues();
}
