package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Makes a field, a getter or a setter a property in JavaScript. */
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface JsProperty {
  String name() default "<auto>";

  String namespace() default "<auto>";
}
