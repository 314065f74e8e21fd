package com.google.gwt.user.client;

/** Long work in short steps, between which the page stays responsive. */
public interface IncrementalCommand {
  /** Does one step, and says whether there are more. */
  boolean execute();
}
