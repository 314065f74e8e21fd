package org.junit.jupiter.api.extension;

/** Code that JUnit calls around tests. */
public interface Extension {}
