package org.junit.runner;

/** What {@link RunWith} names. Only the two runners that gwtc knows work. */
public abstract class Runner {}
