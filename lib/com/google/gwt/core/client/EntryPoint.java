package com.google.gwt.core.client;

/** Where a module starts. The module's XML names the class in an {@code entry-point} element. */
public interface EntryPoint {
  /** Runs once, when the page's DOM and the module's scripts and stylesheets are ready. */
  void onModuleLoad();
}
