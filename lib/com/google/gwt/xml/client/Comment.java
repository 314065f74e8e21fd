package com.google.gwt.xml.client;

/** A comment. */
public interface Comment extends CharacterData {}
