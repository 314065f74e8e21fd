package org.junit.jupiter.params.provider;

/** Stands for no enum. */
public enum NullEnum {}
