package com.google.gwt.core.ext;

/** A generator gives up. It has logged the reason. */
public class UnableToCompleteException extends Exception {}
