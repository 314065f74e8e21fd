package com.google.gwt.xml.client;

/** Holds nodes that are to be inserted together. */
public interface DocumentFragment extends Node {}
