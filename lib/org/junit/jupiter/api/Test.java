package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A test method of JUnit 5. */
@Target(ElementType.METHOD)
public @interface Test {}
