package com.google.gwt.xml.client;

/** A reference to an entity. Browsers replace these as they parse. */
public interface EntityReference extends Node {}
