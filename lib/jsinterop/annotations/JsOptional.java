package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** JavaScript may leave this argument out. */
@Target(ElementType.PARAMETER)
public @interface JsOptional {}
