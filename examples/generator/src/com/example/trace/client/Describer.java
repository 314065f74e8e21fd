package com.example.trace.client;

/**
 * Marks an interface whose methods each take one object, and return the names and values of its fields. There is no
 * reflection in a browser, so a generator writes the code that reads them.
 */
public interface Describer {}
