package com.google.gwt.core.ext;

/** How much of a result is new. */
public enum RebindMode {
  USE_EXISTING,
  USE_ALL_NEW,
  USE_ALL_NEW_WITH_NO_CACHING,
  USE_ALL_CACHED,
  USE_PARTIAL_CACHED
}
