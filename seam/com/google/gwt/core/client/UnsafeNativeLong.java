package com.google.gwt.core.client;

/** GWT wants this on JSNI that has a {@code long}. With gwtc any JSNI may have one. */
public @interface UnsafeNativeLong {}
