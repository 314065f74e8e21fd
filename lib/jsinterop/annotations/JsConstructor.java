package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The constructor that JavaScript's {@code new} runs. */
@Target(ElementType.CONSTRUCTOR)
public @interface JsConstructor {}
