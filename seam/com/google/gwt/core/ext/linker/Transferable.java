package com.google.gwt.core.ext.linker;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks an artifact that may pass between GWT's processes. gwtc has only one. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
public @interface Transferable {}
