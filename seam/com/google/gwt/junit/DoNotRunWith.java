package com.google.gwt.junit;

/** A test, or a class of them, that names {@link Platform#Prod} is skipped. */
@java.lang.annotation.Inherited
public @interface DoNotRunWith {
  Platform[] value();
}
