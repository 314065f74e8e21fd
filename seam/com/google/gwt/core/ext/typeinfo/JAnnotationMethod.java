package com.google.gwt.core.ext.typeinfo;

/** An element of an annotation interface. */
public interface JAnnotationMethod extends JMethod {
  /** Null if it has none. */
  Object getDefaultValue();
}
