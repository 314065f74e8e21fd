package javaemul.internal.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A primitive argument becomes a JavaScript number or boolean, and not a box of its own type. */
@Target(ElementType.PARAMETER)
public @interface DoNotAutobox {}
