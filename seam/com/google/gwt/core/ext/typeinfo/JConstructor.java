package com.google.gwt.core.ext.typeinfo;

/** A constructor. Its name is the simple name of its class. */
public interface JConstructor extends JAbstractMethod {}
