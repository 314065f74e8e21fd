package com.google.gwt.core.ext.typeinfo;

/** A class or an interface as it is declared. */
public interface JRealClassType extends JClassType {
  /** gwtc gives the start of the compile, so that nothing seems fit to be reused. */
  long getLastModifiedTime();
}
