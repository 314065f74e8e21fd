package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Says that a value is never null. It changes no output. */
@Target(ElementType.TYPE_USE)
public @interface JsNonNull {}
