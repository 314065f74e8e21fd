package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Gives a method a name in JavaScript. */
@Target(ElementType.METHOD)
public @interface JsMethod {
  String name() default "<auto>";

  String namespace() default "<auto>";
}
