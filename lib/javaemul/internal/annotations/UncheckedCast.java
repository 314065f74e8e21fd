package javaemul.internal.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The result of this generic method is taken on trust. */
@Target(ElementType.METHOD)
public @interface UncheckedCast {}
