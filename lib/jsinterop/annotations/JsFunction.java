package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The instances of this interface are JavaScript functions. */
@Target(ElementType.TYPE)
public @interface JsFunction {}
