package org.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Runs before each test. */
@Target(ElementType.METHOD)
public @interface Before {}
