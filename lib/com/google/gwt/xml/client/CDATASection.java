package com.google.gwt.xml.client;

/** Text that is written without escapes. */
public interface CDATASection extends Text {}
