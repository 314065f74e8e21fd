package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A member of a native type that exists in Java alone. */
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface JsOverlay {}
