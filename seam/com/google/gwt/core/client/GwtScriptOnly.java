package com.google.gwt.core.client;

/** Marks what only compiled code can use. With gwtc all code is compiled. */
public @interface GwtScriptOnly {}
