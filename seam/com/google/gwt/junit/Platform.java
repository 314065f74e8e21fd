package com.google.gwt.junit;

/** Where GWT runs tests. With gwtc it is always {@link #Prod}. */
public enum Platform {
  Devel,
  HtmlUnitBug,
  HtmlUnitLayout,
  HtmlUnitUnknown,
  Prod
}
