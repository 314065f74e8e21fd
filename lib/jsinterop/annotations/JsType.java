package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Shows the public members of a type to JavaScript, or describes a type that JavaScript has. */
@Target(ElementType.TYPE)
public @interface JsType {
  String name() default "<auto>";

  String namespace() default "<auto>";

  boolean isNative() default false;
}
